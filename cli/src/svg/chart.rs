//! The distances of some nodes against the length of one arc.

use std::path::Path;

use super::canvas::{
    Anchor, Canvas, FAINT_INK, INK, MARGIN, Point, TOP, extent, figure, share, shortened, text_width, ticks,
};
use crate::failure::Result;

/// A node's distance: `rest` plus the arc's length up to `critical`, and level from there on.
pub struct Curve {
    /// Plain text.
    pub name: String,
    pub rest: f64,
    /// Infinite if the node has no other route.
    pub critical: f64,
}

impl Curve {
    fn at(&self, length: f64) -> f64 {
        self.rest + length.min(self.critical)
    }
}

/// The texts are plain, and may hold a user's node names.
pub struct Chart<'a> {
    pub title: &'a str,
    pub note: &'a str,
    /// The least length that the arc may have, and the one that it has; either may be infinite.
    pub lowest: f64,
    pub present: f64,
    pub curves: &'a [Curve],
}

const WIDTH: f64 = 1000.0;
const COLOURS: [&str; 6] = ["#0065a8", "#c84f00", "#00805c", "#a8447f", "#6b55c2", "#8a6d00"];
const LINE_HEIGHT: f64 = 16.0;
/// Curves share a panel while their distances span at most this many times the lengths shown.
/// Beyond that they would all look level, so each gets a panel and a scale of its own.
const MOST_SHARED_SPAN: f64 = 4.0;
const COLUMNS: usize = 3;

/// A rectangle of the page, and the values that it spans.
struct Panel {
    left: f64,
    top: f64,
    size: Point,
    lengths: (f64, f64),
    distances: (f64, f64),
}

impl Chart<'_> {
    /// The most curves that one chart shows clearly.
    pub const MOST_CURVES: usize = 12;

    /// From the lowest length to a little past the last that matters.
    fn lengths(&self) -> (f64, f64) {
        let bends = extent(self.curves.iter().map(|curve| curve.critical).chain([self.lowest]));
        let (low, high) = extent([bends.0, bends.1, self.present]);
        // A prohibitive present length would squeeze all the bends into one corner.
        let (low, high) =
            if bends.1 > bends.0 && high - low > 10.0 * (bends.1 - bends.0) { bends } else { (low, high) };
        let room = if high > low { 0.2 * high - 0.2 * low } else { high.abs().max(1.0) };
        (if self.lowest.is_finite() { low } else { low - room }, (high + room).min(f64::MAX))
    }
}

fn distances(curves: &[Curve], lengths: (f64, f64)) -> (f64, f64) {
    let (low, high) = extent(curves.iter().flat_map(|curve| [curve.at(lengths.0), curve.at(lengths.1)]));
    let room = 0.08 * high - 0.08 * low;
    (if low >= 0.0 { (low - room).max(0.0) } else { low - room }, high + room)
}

/// Writes the chart to `path`.
pub fn draw_chart(path: &Path, chart: &Chart<'_>) -> Result<()> {
    let (curves, lengths) = (chart.curves, chart.lengths());
    let all = distances(curves, lengths);
    let is_shared = all.1 - all.0 <= MOST_SHARED_SPAN * (lengths.1 - lengths.0);
    let (rows, row_height) = if is_shared { (1, 490.0) } else { (curves.len().div_ceil(COLUMNS), 210.0) };
    let bottom = TOP + 14.0 + rows as f64 * row_height;
    let mut canvas = Canvas::new((WIDTH, bottom + 28.0), chart.title, chart.note);
    let widest_tick = ticks(all, 8).into_iter().map(|tick| text_width(&figure(tick))).fold(16.0, f64::max);
    let (left, gutter) = (MARGIN + 14.0, widest_tick + 14.0);

    if is_shared {
        let names: Vec<_> = curves.iter().map(|curve| shortened(&curve.name, WIDTH / 4.0)).collect();
        let right = WIDTH - MARGIN - 20.0 - names.iter().map(|name| text_width(name)).fold(0.0, f64::max);
        let size = (right - left - gutter, row_height - 36.0);
        let panel = Panel { left: left + gutter, top: TOP + 14.0, size, lengths, distances: all };
        panel.draw_axes(&mut canvas, chart.present, 8);
        // The names go beside the curves' ends, from the top down, each clear of the one before.
        let mut order: Vec<_> =
            (0..curves.len()).map(|index| (index, panel.place(&curves[index], lengths.1))).collect();
        order.sort_by(|(_, one), (_, other)| one.1.total_cmp(&other.1));
        let mut above = f64::NEG_INFINITY;
        for (rank, (index, end)) in order.into_iter().enumerate() {
            let (colour, below) = (COLOURS[rank % COLOURS.len()], (curves.len() - 1 - rank) as f64 * LINE_HEIGHT);
            panel.draw_curve(&mut canvas, &curves[index], colour);
            above = end.1.max(above + LINE_HEIGHT).min(panel.top + size.1 - below);
            canvas.line(&[end, (right + 14.0, above)], colour, 0.75, false);
            canvas.text((right + 18.0, above), Anchor::Start, colour, &names[index]);
        }
    } else {
        let column_width = (WIDTH - left - 8.0) / COLUMNS as f64;
        for (index, curve) in curves.iter().enumerate() {
            let (column, row) = ((index % COLUMNS) as f64, (index / COLUMNS) as f64);
            let (left, top) = (left + gutter + column * column_width, TOP + 44.0 + row * row_height);
            let size = ((column_width - gutter - MARGIN).max(40.0), row_height - 72.0);
            let panel = Panel { left, top, size, lengths, distances: distances(&curves[index..=index], lengths) };
            panel.draw_axes(&mut canvas, chart.present, 4);
            panel.draw_curve(&mut canvas, curve, COLOURS[0]);
            canvas.text((left, top - 26.0), Anchor::Start, COLOURS[0], &shortened(&curve.name, size.0 + MARGIN));
        }
    }
    canvas.text((WIDTH / 2.0, bottom + 6.0), Anchor::Middle, INK, "length of the arc");
    canvas.add(format_args!(r#"<g transform="translate({MARGIN} {:.0}) rotate(-90)">"#, TOP.midpoint(bottom)));
    canvas.text((0.0, 0.0), Anchor::Middle, INK, "distance");
    canvas.add(format_args!("</g>"));
    canvas.save(path)
}

impl Panel {
    fn x(&self, length: f64) -> f64 {
        self.left + share(length, self.lengths) * self.size.0
    }

    fn y(&self, distance: f64) -> f64 {
        self.top + (1.0 - share(distance, self.distances)) * self.size.1
    }

    fn place(&self, curve: &Curve, length: f64) -> Point {
        (self.x(length), self.y(curve.at(length)))
    }

    fn draw_axes(&self, canvas: &mut Canvas, present: f64, most_ticks: usize) {
        let (right, bottom) = (self.left + self.size.0, self.top + self.size.1);
        for tick in ticks(self.distances, most_ticks.max(6)) {
            canvas.line(&[(self.left, self.y(tick)), (right, self.y(tick))], "#e6e6e6", 1.0, false);
            canvas.text((self.left - 6.0, self.y(tick)), Anchor::End, FAINT_INK, &figure(tick));
        }
        for tick in ticks(self.lengths, most_ticks) {
            canvas.line(&[(self.x(tick), self.top), (self.x(tick), bottom)], "#e6e6e6", 1.0, false);
            canvas.text((self.x(tick), bottom + 14.0), Anchor::Middle, FAINT_INK, &figure(tick));
        }
        canvas.line(&[(self.left, self.top), (self.left, bottom), (right, bottom)], FAINT_INK, 1.0, false);
        if (self.lengths.0..=self.lengths.1).contains(&present) {
            canvas.line(&[(self.x(present), self.top), (self.x(present), bottom)], INK, 1.0, true);
            canvas.text((self.x(present), self.top - 9.0), Anchor::Middle, INK, "now");
        }
    }

    fn draw_curve(&self, canvas: &mut Canvas, curve: &Curve, colour: &str) {
        let (low, high) = self.lengths;
        let points = [low, curve.critical.min(high), high].map(|length| self.place(curve, length));
        canvas.line(&points, colour, 2.0, false);
        if curve.critical.is_finite() {
            canvas.dot(points[1], 5.0, colour);
        }
    }
}
