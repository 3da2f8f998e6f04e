//! A tree or a route, drawn over its network.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use super::canvas::{
    Anchor, Canvas, FAINT_INK, INK, MARGIN, Point, TOP, extent, figure, share, shortened, text_width, ticks,
};
use crate::failure::Result;
use crate::read::{Coordinates, Network};

/// A tree or a route on its network.
pub struct Map<'a> {
    /// Plain text, which may hold a user's node names.
    pub title: &'a str,
    pub network: &'a Network,
    pub coordinates: &'a Coordinates,
    /// The arcs of the answer, each as its tail and head.
    pub arcs: &'a [(i32, i32)],
    /// For a tree, each node's distance; infinite where it is not reached.
    pub distance: Option<&'a [f64]>,
    /// The nodes to mark and name: sources and targets.
    pub marked: &'a [i32],
}

const WIDTH: f64 = 1000.0;
const MOST_HEIGHT: f64 = 1100.0;
const LEAST_HEIGHT: f64 = 120.0;
const PADDING: f64 = 2.0 * MARGIN;
const LEGEND_HEIGHT: f64 = 50.0;
/// Ends are rounded to this many steps a pixel, which merges the arcs that the eye cannot tell apart.
const GRID: f64 = 2.0;
/// Viewers limit the size of an attribute.
const SEGMENTS_PER_PATH: usize = 4000;
/// Up to this many nodes in view, each is drawn and named.
const FEW_NODES: usize = 60;
const MOST_NAMED_MARKS: usize = 12;
const MARK_COLOUR: &str = "#d1342b";
/// From near to far; the order survives grey print and colour blindness.
const BANDS: [&str; 8] = ["#2b1a6b", "#35459c", "#2470b0", "#1596a0", "#2fae6e", "#86b82f", "#d3ac12", "#f59b45"];

fn position(coordinates: &Coordinates, node: i32) -> Point {
    (coordinates.x[node as usize - 1], coordinates.y[node as usize - 1])
}

/// From the file's coordinates to the page.
struct Projection<'a> {
    coordinates: &'a Coordinates,
    x: (f64, f64),
    y: (f64, f64),
    /// The size of those spans on the page, and of the area around them.
    size: Point,
    height: f64,
}

impl<'a> Projection<'a> {
    fn new(coordinates: &'a Coordinates, shown: &[i32], margin: f64) -> Self {
        let points = || shown.iter().map(|&node| position(coordinates, node));
        let widened = |(low, high): (f64, f64)| (low - (high - low) * margin, high + (high - low) * margin);
        let (x, y) = (widened(extent(points().map(|point| point.0))), widened(extent(points().map(|point| point.1))));
        // DIMACS road files give millionths of a degree, and a degree of longitude is the shorter.
        let is_globe = x.0.abs().max(x.1.abs()) <= 181e6 && (1e6..90e6).contains(&y.0.abs().max(y.1.abs()));
        let squeeze = if is_globe { (y.0.midpoint(y.1) / 1e6).to_radians().cos() } else { 1.0 };
        let (across, up) = ((x.1 / 2.0 - x.0 / 2.0) * squeeze, y.1 / 2.0 - y.0 / 2.0);
        let unit = (across / (WIDTH - 2.0 * PADDING)).max(up / MOST_HEIGHT).max(f64::MIN_POSITIVE);
        let size = (across / unit, up / unit);
        Self { coordinates, x, y, size, height: size.1.max(LEAST_HEIGHT) + PADDING }
    }

    fn place(&self, node: i32) -> Option<Point> {
        let (x, y) = position(self.coordinates, node);
        let across = WIDTH / 2.0 + (share(x, self.x) - 0.5) * self.size.0;
        let down = TOP + self.height / 2.0 - (share(y, self.y) - 0.5) * self.size.1;
        Some((across, down)).filter(|(x, y)| x.is_finite() && y.is_finite())
    }

    fn shows(&self, (x, y): Point) -> bool {
        (0.0..=WIDTH).contains(&x) && (TOP..=TOP + self.height).contains(&y)
    }

    /// An arc's ends on the grid, the lesser first, if it can be seen.
    fn segment(&self, (tail, head): (i32, i32)) -> Option<[(i64, i64); 2]> {
        let ends = [self.place(tail)?, self.place(head)?];
        let on_grid = |value: f64| i64::from((value * GRID).round() as i32);
        let [from, to] = ends.map(|(x, y)| (on_grid(x), on_grid(y)));
        (from != to && ends.into_iter().any(|end| self.shows(end))).then_some([from.min(to), from.max(to)])
    }
}

/// Writes the map to `path`. A tree is shown whole, and a route with its surroundings.
pub fn draw_map(path: &Path, map: &Map<'_>) -> Result<()> {
    let all: Vec<i32> = (1..=map.network.nodes.count() as i32).collect();
    let zooms = map.distance.is_none() && !map.arcs.is_empty() && all.len() > FEW_NODES;
    let on_route: Vec<i32> = map.arcs.iter().flat_map(|&(tail, head)| [tail, head]).collect();
    let view = if zooms {
        Projection::new(map.coordinates, &on_route, 0.12)
    } else {
        Projection::new(map.coordinates, &all, 0.0)
    };
    let visible: Vec<_> =
        all.iter().filter_map(|&node| Some((node, view.place(node).filter(|&at| view.shows(at))?))).collect();
    // The more nodes in view, the thinner the lines.
    let stroke = (120.0 / (visible.len() as f64).sqrt()).clamp(0.5, 2.5);

    let (note, legend) = match map.distance {
        Some(_) => (
            "Colour shows the distance, and width how many nodes lie beyond. Grey arcs are not in the tree.",
            LEGEND_HEIGHT,
        ),
        None if map.arcs.is_empty() => ("The answer has no arcs.", 0.0),
        None => ("The route is red, and the other arcs are grey.", 0.0),
    };
    let mut canvas = Canvas::new((WIDTH, TOP + view.height + legend), map.title, note);
    // An inner svg element cuts off what leaves the view.
    let (top, height) = (TOP * GRID, view.height);
    canvas.add(format_args!(
        r#"<svg y="{TOP}" width="{WIDTH}" height="{height:.1}" viewBox="0 {top} {} {:.1}" fill="none">"#,
        WIDTH * GRID,
        height * GRID
    ));
    let network = map.network.tail.iter().copied().zip(map.network.head.iter().copied());
    draw_arcs(&mut canvas, &view, network, if map.distance.is_some() { "#d9d9d9" } else { "#b4b4b4" }, stroke * 0.8);
    let span = map.distance.map(|distance| extent(distance.iter().copied()));
    match map.distance.zip(span) {
        Some((distance, span)) => draw_tree(&mut canvas, &view, map.arcs, (distance, span), stroke),
        None => draw_arcs(&mut canvas, &view, map.arcs.iter().copied(), MARK_COLOUR, 3.5),
    }
    canvas.add(format_args!("</svg>"));

    let is_few = visible.len() <= FEW_NODES;
    let marked: std::collections::HashSet<_> = map.marked.iter().collect();
    for &(node, at) in visible.iter().filter(|(node, _)| is_few || marked.contains(node)) {
        let (radius, colour) = if marked.contains(&node) { (7.0, MARK_COLOUR) } else { (4.5, FAINT_INK) };
        canvas.dot(at, radius, colour);
        if is_few || marked.len() <= MOST_NAMED_MARKS {
            let name = shortened(&map.network.nodes.label(node), WIDTH / 4.0);
            let left =
                if at.0 + 14.0 + text_width(&name) < WIDTH { at.0 + 11.0 } else { at.0 - 11.0 - text_width(&name) };
            canvas.plate((left, at.1 - 13.0), INK, &name);
        }
    }
    if let Some(span) = span {
        draw_legend(&mut canvas, TOP + view.height + 8.0, span);
    }
    canvas.save(path)
}

fn draw_arcs(
    canvas: &mut Canvas,
    view: &Projection<'_>,
    arcs: impl Iterator<Item = (i32, i32)>,
    colour: &str,
    width: f64,
) {
    let mut segments: Vec<_> = arcs.filter_map(|arc| view.segment(arc)).collect();
    segments.sort_unstable();
    segments.dedup();
    for chunk in segments.chunks(SEGMENTS_PER_PATH) {
        let (mut commands, mut pen) = (String::new(), (0, 0));
        for &[from, to] in chunk {
            let _ = write!(commands, "m{} {} {} {}", from.0 - pen.0, from.1 - pen.1, to.0 - from.0, to.1 - from.1);
            pen = to;
        }
        canvas.add(format_args!(r#"<path stroke="{colour}" stroke-width="{:.2}" d="{commands}"/>"#, width * GRID));
    }
}

fn draw_tree(
    canvas: &mut Canvas,
    view: &Projection<'_>,
    arcs: &[(i32, i32)],
    (distance, span): (&[f64], (f64, f64)),
    stroke: f64,
) {
    const WIDTHS: f64 = 6.0;
    let beyond = nodes_beyond(arcs, distance.len());
    let mut styles = BTreeMap::<_, Vec<_>>::new();
    for &(tail, head) in arcs {
        let ends = [tail, head].map(|node| node as usize - 1);
        let band = (share(distance[ends[0]].max(distance[ends[1]]), span) * BANDS.len() as f64) as usize;
        let load = beyond[ends[0]].min(beyond[ends[1]]) as f64 / arcs.len() as f64;
        styles.entry(((load.powf(0.3) * WIDTHS) as u8, band.min(BANDS.len() - 1))).or_default().push((tail, head));
    }
    for ((width, band), arcs) in styles {
        draw_arcs(canvas, view, arcs.into_iter(), BANDS[band], stroke + 0.6 * f64::from(width));
    }
}

/// The size of each node's subtree, by peeling leaves. In a tree of paths *to* a node, arcs point up.
fn nodes_beyond(arcs: &[(i32, i32)], nodes: usize) -> Vec<u32> {
    let mut parent = vec![0; nodes + 1];
    let points_up = arcs.iter().any(|&(tail, head)| std::mem::replace(&mut parent[head as usize], tail) != 0);
    if points_up {
        parent.fill(0);
        arcs.iter().for_each(|&(tail, head)| parent[tail as usize] = head);
    }
    let (mut children, mut size) = (vec![0u32; nodes + 1], vec![1u32; nodes + 1]);
    parent[1..].iter().for_each(|&above| children[above as usize] += 1);
    let mut leaves: Vec<usize> = (1..=nodes).filter(|&node| children[node] == 0).collect();
    while let Some(node) = leaves.pop() {
        let above = parent[node] as usize;
        size[above] += size[node];
        children[above] -= 1;
        leaves.extend((above > 0 && children[above] == 0).then_some(above));
    }
    size.split_off(1)
}

fn draw_legend(canvas: &mut Canvas, top: f64, span: (f64, f64)) {
    let (left, width) = (WIDTH / 4.0, WIDTH / 2.0);
    let step = width / BANDS.len() as f64;
    for (band, colour) in BANDS.iter().enumerate() {
        let x = left + band as f64 * step;
        canvas.add(format_args!(r#"<rect x="{x:.1}" y="{top:.1}" width="{step:.1}" height="10" fill="{colour}"/>"#));
    }
    canvas.text((left - 12.0, top + 5.0), Anchor::End, INK, "distance");
    for tick in ticks(span, 5) {
        let x = left + share(tick, span) * width;
        canvas.line(&[(x, top + 10.0), (x, top + 14.0)], INK, 1.0, false);
        canvas.text((x, top + 24.0), Anchor::Middle, INK, &figure(tick));
    }
}
