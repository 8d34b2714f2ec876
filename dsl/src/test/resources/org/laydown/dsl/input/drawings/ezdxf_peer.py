"""What ezdxf finds in a drawing, for EzdxfTest. With --write, it first makes the drawing.

Prints tab-separated rows: "ring", layer, area, centroid x and y; "line", layer, length; "text", layer, words.
"""
import math
import sys

import ezdxf
from ezdxf import recover
from ezdxf.math import Matrix44, Vec3

FINE = 1e-6


def write(path):
    doc = ezdxf.new("R2010")
    space = doc.modelspace()
    for side, z in (("up", 1), ("down", -1)):
        def on(name):
            return {"layer": f"{name} {side}", "extrusion": (0, 0, z)}

        bulged = [(0, 0, 0.4), (9, 1, 0), (8, 7, -0.3), (1, 6, 1.2)]
        space.add_lwpolyline(bulged, "xyb", close=True, dxfattribs=on("light"))
        space.add_polyline2d(bulged, "xyb", close=True, dxfattribs=on("heavy"))
        space.add_lwpolyline([(5, 0, 0.02), (45, 3, 0)], "xyb", close=True, dxfattribs=on("lens"))
        space.add_circle((4, 5), 3, dxfattribs=on("circle"))
        space.add_arc((4, 5), 3, 300, 70, dxfattribs=on("arc"))
        space.add_ellipse((4, 5), (6, 2), 0.2, dxfattribs=on("ellipse"))
        hatch = space.add_hatch(dxfattribs=on("hatch"))
        hatch.paths.add_polyline_path([(-9, -9, 0.2), (30, -9, 0), (30, 30, 0), (-9, 30, 0)])
        edges = hatch.paths.add_edge_path()
        edges.add_line((0, 0), (10, 0))
        edges.add_arc((10, 5), 5, -90, 90)
        edges.add_line((10, 10), (0, 10))
        edges.add_arc((0, 5), 5, -90, 90, ccw=False)
        for centre, ccw in (((20, 20), True), ((5, 20), False)):
            edges = hatch.paths.add_edge_path()
            edges.add_ellipse(centre, (4, 1), 0.5, 20, 250, ccw=ccw)
        edges = hatch.paths.add_edge_path()
        edges.add_spline(control_points=[(18, 0), (26, -2), (28, 9), (19, 8)], weights=[1, 2, 0.7, 1],
                         knot_values=[0, 0, 0, 0, 1, 1, 1, 1], periodic=0)
        edges.add_line((19, 8), (18, 0))
    corners = [(0, 0), (10, -2), (14, 6), (7, 12), (-3, 8), (0, 0)]
    space.add_open_spline(corners, dxfattribs={"layer": "spline"})
    space.add_rational_spline(corners, [1, 3, 0.5, 2, 1, 1], dxfattribs={"layer": "rational"})
    space.add_spline(dxfattribs={"layer": "periodic"}).set_closed(Vec3.list(corners[:-1]))
    space.add_circle((4, 5, 2), 3, dxfattribs={"layer": "tilted", "extrusion": (0.3, 0.2, 0.8)})
    inner = doc.blocks.new("inner", base_point=(1, 2))
    inner.add_lwpolyline(bulged, "xyb", close=True)
    inner.add_circle((20, 3), 2, dxfattribs={"layer": "own", "extrusion": (0, 0, -1)})
    inner.add_mtext(r"{\fArial|b1;Plot}\~\C1;7\Pnorth")
    outer = doc.blocks.new("outer", base_point=(-3, 1))
    outer.add_blockref("inner", (5, 5), {"rotation": 30, "xscale": -2, "yscale": 0.5})
    space.add_blockref("outer", (532100, 181200), {"layer": "nested", "rotation": 100, "yscale": 3})
    space.add_blockref("outer", (70, 9), {"layer": "flipped", "rotation": 10, "extrusion": (0, 0, -1)})
    space.add_blockref("inner", (200, 0), {"layer": "array", "rotation": 25, "xscale": 2}).grid((2, 3), (40, 90))
    doc.layout("Layout1").add_circle((0, 0), 9, dxfattribs={"layer": "circle up"})
    doc.saveas(path)


def chain(pieces):
    """ezdxf gives every arc anticlockwise, so each piece is turned to follow the one before."""
    def miss(point, piece):
        return min(point.distance(piece[0]), point.distance(piece[-1]))

    if len(pieces) > 1 and miss(pieces[0][0], pieces[1]) < miss(pieces[0][-1], pieces[1]) - FINE:
        pieces[0].reverse()
    points = []
    for piece in pieces:
        turn = points and points[-1].distance(piece[-1]) < points[-1].distance(piece[0])
        points += piece[::-1] if turn else piece
    return points


def edge(part):
    if part.EDGE_TYPE == "LineEdge":
        return [Vec3(part.start), Vec3(part.end)]
    return Vec3.list(part.construction_tool().flattening(FINE))


def paths(entity):
    kind = entity.dxftype()
    if kind == "LINE":
        return [[entity.dxf.start, entity.dxf.end]]
    if kind == "ARC":
        return [list(entity.vertices(entity.angles(2000)))]
    if kind in ("CIRCLE", "ELLIPSE", "SPLINE"):
        return [list(entity.flattening(FINE * entity.dxf.radius if kind == "CIRCLE" else FINE))]
    if kind in ("LWPOLYLINE", "POLYLINE"):
        pieces = [paths(part)[0] for part in entity.virtual_entities()]
        return [chain(pieces)] if pieces else []
    found = []
    if kind == "HATCH":
        entity.paths.polyline_to_edge_paths(just_with_bulge=False)
        for path in entity.paths:
            if not path.path_type_flags & 8:
                points = list(entity.ocs().points_to_wcs(chain([edge(part) for part in path.edges])))
                found.append(points + points[:1])
    return found


def report(entities, matrix, inherited):
    for entity in entities:
        layer = inherited if entity.dxf.layer == "0" else entity.dxf.layer
        if entity.dxftype() == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                report(entity.block(), copy.matrix44() * matrix, layer)
        elif entity.dxftype() in ("TEXT", "MTEXT") and entity.plain_text().strip():
            print("text", layer, "".join(entity.plain_text().replace("\\~", " ").split()), sep="\t")
        for path in paths(entity):
            points = [point.vec2 for point in matrix.transform_vertices(path)]
            length = sum(a.distance(b) for a, b in zip(points, points[1:]))
            if entity.dxftype() != "HATCH":
                print("line", layer, length, sep="\t")
            local = [point - points[0] for point in points]
            sides = [(a + b, a.det(b)) for a, b in zip(local, local[1:])]
            twice = sum(cross for _, cross in sides)
            if local[-1].magnitude <= 0.01 and abs(twice) > 0.01 * length:
                x = points[0].x + math.fsum(both.x * cross for both, cross in sides) / 3 / twice
                y = points[0].y + math.fsum(both.y * cross for both, cross in sides) / 3 / twice
                print("ring", layer, abs(twice) / 2, x, y, sep="\t")


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    if "--write" in sys.argv:
        write(sys.argv[1])
    report(recover.readfile(sys.argv[1])[0].modelspace(), Matrix44(), "0")
