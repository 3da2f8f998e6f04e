//! Numbers as people write them: a decimal point or comma, and perhaps groups of thousands.

use std::borrow::Cow;

use crate::numbers::Entry;

/// A decimal mark.
#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    #[value(alias = ".")]
    Point,
    #[value(alias = ",")]
    Comma,
}

impl Mark {
    pub fn letter(self) -> char {
        if self == Self::Point { '.' } else { ',' }
    }
}

/// The cell's value if `mark` is the decimal mark, and the other mark groups thousands.
pub fn parse(cell: &str, mark: Mark) -> Result<Entry, &'static str> {
    let (decimal, other) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
    // Typesetting programs write a minus sign and an infinity sign.
    let cell: Cow<'_, str> =
        if cell.is_ascii() { cell.into() } else { cell.replace('−', "-").replace('∞', "inf").into() };
    let (whole, fraction) = cell.split_at(cell.find(decimal).unwrap_or(cell.len()));
    if fraction.contains(other) {
        return Err("is not a number");
    }
    match [other, ' ', '\u{a0}', '\u{202f}', '\''].into_iter().find(|&gap| whole.contains(gap)) {
        None if mark == Mark::Point => Entry::parse(&cell),
        Some(gap) if !is_grouped(whole, gap) => Err("is not a number"),
        gap => Entry::parse(&(whole.replace(gap.unwrap_or(other), "") + &fraction.replace(',', "."))),
    }
}

/// Whether this is one to three digits and then groups of three.
fn is_grouped(whole: &str, gap: char) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = whole.strip_prefix(['-', '+']).unwrap_or(whole).split(gap);
    groups.next().is_some_and(|first| (1..=3).contains(&first.len()) && is_digits(first) && !first.starts_with('0'))
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// Whether the cell stands where a number does, even if it is one that no solver takes.
pub fn is_numeric(cell: &str) -> bool {
    cell.parse::<f64>().is_ok() || parse(cell, Mark::Point).is_ok() || parse(cell, Mark::Comma).is_ok()
}

/// The only decimal mark with which the cell is a number, if there is just one.
pub fn shown_by(cell: &str) -> Option<Mark> {
    if !cell.contains(['.', ',']) {
        return None;
    }
    match (parse(cell, Mark::Point), parse(cell, Mark::Comma)) {
        (Ok(_), Err(_)) => Some(Mark::Point),
        (Err(_), Ok(_)) => Some(Mark::Comma),
        _ => None,
    }
}

/// The value and the count of the digits that these bytes start with, if any. It works on all eight
/// at once, because a loop over digits mispredicts its end whenever the numbers vary in length.
#[inline]
pub fn leading_digits(bytes: [u8; 8]) -> Option<(i32, usize)> {
    const EACH: u64 = u64::MAX / 255;
    // A digit becomes 0 to 9; any other byte has its top bit set, at the latest after adding 118.
    let word = u64::from_le_bytes(bytes) ^ (u64::from(b'0') * EACH);
    let digits = ((word | word.wrapping_add(118 * EACH)) & (128 * EACH)).trailing_zeros() / 8;
    // Shifting out the rest leaves zeros in front. Then neighbours merge: pairs, fours, all eight.
    let ones = word.checked_shl(64 - 8 * digits)?;
    let pairs = (ones * 10 + (ones >> 8)) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs * 100 + (pairs >> 16)) & 0x0000_ffff_0000_ffff;
    Some(((fours as u32 * 10_000 + (fours >> 32) as u32) as i32, digits as usize))
}
