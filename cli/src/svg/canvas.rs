//! An SVG document under construction. All text goes in through [`Canvas::text`], which escapes it.

use std::fmt::Write as _;
use std::io::Write as _;
use std::path::Path;

use crate::answer::{Value, printable, write_to};
use crate::failure::Result;

pub type Point = (f64, f64);

pub const INK: &str = "#222";
pub const FAINT_INK: &str = "#666";
pub const FONT_SIZE: f64 = 13.0;
/// A generous mean width of a character, since the viewer chooses the font.
const LETTER_WIDTH: f64 = 0.62 * FONT_SIZE;
pub const MARGIN: f64 = 24.0;
/// Where the picture starts, below the title and its note.
pub const TOP: f64 = 76.0;

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

pub struct Canvas {
    document: String,
}

impl Canvas {
    /// A white page with a title, and a note below it.
    pub fn new((width, height): Point, title: &str, note: &str) -> Self {
        let mut canvas = Self { document: String::new() };
        canvas.add(format_args!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width:.0}" height="{height:.0}" viewBox="0 0 {width:.0} {height:.0}" font-family="sans-serif" font-size="{FONT_SIZE}" stroke-linecap="round" stroke-linejoin="round">"#
        ));
        canvas.add(format_args!(r#"<title>{}</title><rect width="100%" height="100%" fill="white"/>"#, escaped(title)));
        let room = width - 2.0 * MARGIN;
        canvas.add(format_args!(r#"<g font-size="16" font-weight="bold">"#));
        canvas.text((MARGIN, 26.0), Anchor::Start, INK, &shortened(title, room * 0.75));
        canvas.add(format_args!("</g>"));
        canvas.text((MARGIN, 49.0), Anchor::Start, FAINT_INK, &shortened(note, room * 1.15));
        canvas
    }

    /// Markup of our own, never a user's text.
    pub fn add(&mut self, markup: std::fmt::Arguments<'_>) {
        let _ = writeln!(self.document, "{markup}");
    }

    /// Text whose middle is at the height given.
    pub fn text(&mut self, (x, y): Point, anchor: Anchor, colour: &str, text: &str) {
        let (anchor, y) = (["start", "middle", "end"][anchor as usize], y + 0.35 * FONT_SIZE);
        let text = escaped(text);
        self.add(format_args!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}" fill="{colour}">{text}</text>"#));
    }

    /// Text on a white plate, to be read over other things.
    pub fn plate(&mut self, (x, y): Point, colour: &str, text: &str) {
        let (left, top, width) = (x - 3.0, y - 9.0, text_width(text) + 6.0);
        self.add(format_args!(
            r#"<rect x="{left:.1}" y="{top:.1}" width="{width:.1}" height="18" rx="3" fill="white" opacity="0.85"/>"#
        ));
        self.text((x + text_width(text) / 2.0, y), Anchor::Middle, colour, text);
    }

    pub fn line(&mut self, points: &[Point], colour: &str, width: f64, dashed: bool) {
        let points: Vec<_> = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        let dashes = if dashed { r#" stroke-dasharray="5 5""# } else { "" };
        self.add(format_args!(
            r#"<polyline points="{}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>"#,
            points.join(" ")
        ));
    }

    pub fn dot(&mut self, (x, y): Point, radius: f64, colour: &str) {
        self.add(format_args!(
            r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius}" fill="{colour}" stroke="white" stroke-width="1.5"/>"#
        ));
    }

    pub fn save(self, path: &Path) -> Result<()> {
        write_to(Some(path), |out| writeln!(out, "{}</svg>", self.document))
    }
}

pub fn text_width(text: &str) -> f64 {
    text.chars().count() as f64 * LETTER_WIDTH
}

/// `text` with its middle left out if it is wider than `room`. Names often differ at their ends.
pub fn shortened(text: &str, room: f64) -> String {
    let (letters, most): (Vec<char>, _) = (printable(text).chars().collect(), (room / LETTER_WIDTH) as usize);
    if letters.len() <= most {
        return letters.into_iter().collect();
    }
    let kept = most.saturating_sub(1) / 2;
    letters[..kept].iter().chain(&['…']).chain(&letters[letters.len() - kept..]).collect()
}

/// A number for people.
pub fn figure(value: f64) -> String {
    format!("{:#}", Value::Real(value))
}

/// The position of `value` from 0 at `low` to 1 at `high`. Halving keeps huge spans finite.
pub fn share(value: f64, (low, high): (f64, f64)) -> f64 {
    if high > low { (value / 2.0 - low / 2.0) / (high / 2.0 - low / 2.0) } else { 0.5 }
}

/// The least and the greatest of the finite values; zeros if there are none.
pub fn extent(values: impl IntoIterator<Item = f64>) -> (f64, f64) {
    let finite = values.into_iter().filter(|value| value.is_finite()).map(|value| (value, value));
    finite.reduce(|all, one| (all.0.min(one.0), all.1.max(one.1))).unwrap_or_default()
}

/// Round values within a span, at most `most` steps of them.
pub fn ticks((low, high): (f64, f64), most: usize) -> Vec<f64> {
    let rough = high / most as f64 - low / most as f64;
    let power = 10f64.powf(rough.log10().floor());
    match [1.0, 2.0, 5.0, 10.0].map(|factor| factor * power).into_iter().find(|&step| step >= rough && step > 0.0) {
        Some(step) => {
            let all = (0..=most).map(|count| ((low / step).ceil() + count as f64) * step);
            all.filter(|&tick| tick <= high).collect()
        }
        None => vec![low],
    }
}

/// Text that is safe between tags. XML forbids the last two characters even when escaped.
fn escaped(text: &str) -> String {
    let text = printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    text.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
