//! A column of numbers as the file gives them, and its conversion to a solver's type.

use std::fmt::{self, Display};

use netstar::Number;

use crate::failure::{Places, Result};

/// Up to here, `f64` holds every integer.
const EXACT_IN_F64: u64 = 1 << 53;

/// One number of a file. It is never NaN.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    /// A whole number, however it was spelled. It is below `i64::MAX`.
    Integer(i64),
    /// A fraction, a huge number or an infinity.
    Real(f64),
}

impl Entry {
    /// No limit, or no such arc.
    pub const INFINITE: Self = Self::Real(f64::INFINITY);

    /// Reads a number with a decimal point, or `inf`. The error completes "the value ...".
    pub fn parse(text: &str) -> std::result::Result<Self, &'static str> {
        // Zeros after the point must not cost a long integer its last digits.
        let whole = text.split_once('.').filter(|(_, zeros)| zeros.bytes().all(|digit| digit == b'0'));
        if let Ok(value) = whole.map_or(text, |(digits, _)| digits).parse()
            && value < i64::MAX
        {
            return Ok(Self::Integer(value));
        }
        let mantissa = || text.bytes().take_while(|byte| !matches!(byte, b'e' | b'E'));
        match text.parse::<f64>() {
            Ok(value) if value.is_infinite() && mantissa().any(|byte| byte.is_ascii_digit()) => {
                Err("is too large for f64")
            }
            Ok(0.0) if mantissa().any(|byte| matches!(byte, b'1'..=b'9')) => Err("is too small for f64"),
            Ok(value) if value.fract() == 0.0 && value.abs() < EXACT_IN_F64 as f64 => Ok(Self::Integer(value as i64)),
            Ok(value) if value.fract() == 0.0 => Ok(long_integer(text).map_or(Self::Real(value), Self::Integer)),
            Ok(value) if !value.is_nan() => Ok(Self::Real(value)),
            _ => Err("is not a number"),
        }
    }

    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        match self {
            Self::Integer(value) => value as f64,
            Self::Real(value) => value,
        }
    }

    /// The value as a `T`, and whether digits were lost; `None` if `T` cannot stand for it.
    fn convert<T: Number>(self) -> Option<(T, bool)> {
        match self {
            Self::INFINITE => Some((T::INF, false)),
            Self::Integer(value) => {
                let converted = T::from_i64(value);
                let exact = converted.to_i128() == value.into() && converted < T::INF;
                // No type holds both fractions and long integers, so f64 has to take those.
                // In f32 a round number such as 1e18 keeps its digits, as a fraction does.
                let is_near = || size_of::<T>() == 8 || converted.to_string().parse() == Ok(value);
                (exact || (T::IS_FLOAT && is_near())).then_some((converted, !exact))
            }
            Self::Real(value) if T::IS_FLOAT => {
                let converted = T::from_f64(value);
                let back = converted.to_f64();
                let in_range = back.is_finite() == value.is_finite() && (back == 0.0) == (value == 0.0);
                in_range.then(|| (converted, back != value && converted.to_string().parse() != Ok(value)))
            }
            Self::Real(_) => None,
        }
    }
}

/// The exact value of a number such as `1.5e18`, if it is whole and below `i64::MAX`.
fn long_integer(text: &str) -> Option<i64> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = [whole, fraction].concat();
    let digits = digits.trim_end_matches('0');
    let zeros = i64::from(exponent.parse::<i32>().ok()?) + whole.len() as i64 - digits.len() as i64;
    let value = digits.parse::<i64>().ok()?.checked_mul(10_i64.checked_pow(zeros.try_into().ok()?)?)?;
    (value < i64::MAX).then_some(value)
}

impl Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Integer(value) => write!(out, "{value}"),
            Self::Real(value) => write!(out, "{value:?}"),
        }
    }
}

impl std::str::FromStr for Entry {
    type Err = String;

    fn from_str(text: &str) -> std::result::Result<Self, String> {
        Self::parse(text.trim()).map_err(|cause| format!("the value {cause}"))
    }
}

/// Entries in the narrowest storage that holds them all. An integer type's maximum is infinity.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Entries {
    Small(Vec<i32>),
    Large(Vec<i64>),
    Mixed(Vec<Entry>),
}

impl Default for Entries {
    fn default() -> Self {
        Self::with_capacity(0)
    }
}

impl Entries {
    pub fn with_capacity(capacity: usize) -> Self {
        Self::Small(Vec::with_capacity(capacity))
    }

    #[inline(always)]
    pub fn push(&mut self, entry: Entry) {
        const SMALL: std::ops::Range<i64> = i32::MIN as i64..i32::MAX as i64;
        match (&mut *self, entry) {
            (Self::Small(values), Entry::Integer(value)) if SMALL.contains(&value) => values.push(value as i32),
            (Self::Small(values), Entry::INFINITE) => values.push(i32::MAX),
            (Self::Large(values), Entry::Integer(value)) => values.push(value),
            (Self::Large(values), Entry::INFINITE) => values.push(i64::MAX),
            (Self::Mixed(values), _) => values.push(entry),
            _ => self.widen_for(entry),
        }
    }

    #[cold]
    fn widen_for(&mut self, entry: Entry) {
        let mut wider = if let Entry::Integer(_) = entry { Self::Large(Vec::new()) } else { Self::Mixed(Vec::new()) };
        (0..self.len()).map(|position| self.get(position)).chain([entry]).for_each(|entry| wider.push(entry));
        *self = wider;
    }

    pub fn len(&self) -> usize {
        match self {
            Self::Small(values) => values.len(),
            Self::Large(values) => values.len(),
            Self::Mixed(values) => values.len(),
        }
    }

    #[inline]
    fn get(&self, position: usize) -> Entry {
        match self {
            Self::Small(values) if values[position] < i32::MAX => Entry::Integer(values[position].into()),
            Self::Large(values) if values[position] < i64::MAX => Entry::Integer(values[position]),
            Self::Mixed(values) => values[position],
            _ => Entry::INFINITE,
        }
    }

    /// `name` is what one entry is called in a message.
    pub fn finish(self, name: &'static str, places: &Places) -> Numbers {
        Numbers { name, entries: self, places: places.clone() }
    }
}

impl FromIterator<Entry> for Entries {
    fn from_iter<I: IntoIterator<Item = Entry>>(entries: I) -> Self {
        let mut all = Self::default();
        entries.into_iter().for_each(|entry| all.push(entry));
        all
    }
}

/// A column of numbers, each exactly as read, with the lines that they came from.
#[derive(Clone, Debug)]
pub struct Numbers {
    name: &'static str,
    entries: Entries,
    /// For [`crate::failure::Failure::blame`].
    pub places: Places,
}

impl Numbers {
    /// Numbers that an option gave, so that they take part in choosing the type.
    pub fn from_option(option: &str, entries: impl IntoIterator<Item = Entry>) -> Self {
        Entries::from_iter(entries).finish("value", &Places::new(&option.into(), Vec::new()))
    }

    /// How many there are.
    pub fn count(&self) -> usize {
        self.entries.len()
    }

    /// The number at `position`, counted from 0.
    pub fn get(&self, position: usize) -> Entry {
        self.entries.get(position)
    }

    /// Every number, in order.
    pub fn iter(&self) -> impl Iterator<Item = Entry> + Clone {
        (0..self.count()).map(|position| self.get(position))
    }

    /// The numbers at these positions.
    pub fn select(&self, positions: impl Iterator<Item = usize> + Clone) -> Self {
        let entries: Entries = positions.clone().map(|position| self.get(position)).collect();
        entries.finish(self.name, &self.places.select(positions))
    }

    /// The name of the narrowest type that holds every number. It is never `f32`, whose sums round.
    pub fn narrowest_type(&self) -> &'static str {
        match self.entries {
            Entries::Small(_) => "i32",
            Entries::Large(_) => "i64",
            Entries::Mixed(_) => "f64",
        }
    }

    /// The numbers as `T`, with `T::INF` for infinity. A number that `T` cannot hold is refused by
    /// its line, and one that loses digits is reported on standard error.
    pub fn to_vec<T: Number>(&self) -> Result<Vec<T>> {
        if let (Entries::Small(values), false) = (&self.entries, T::IS_FLOAT) {
            return Ok(values
                .iter()
                .map(|&value| if value < i32::MAX { T::from_i64(value.into()) } else { T::INF })
                .collect());
        }
        let (name, kind) = (self.name, std::any::type_name::<T>());
        let mut values = Vec::with_capacity(self.count());
        let mut reported = false;
        for (position, entry) in self.iter().enumerate() {
            let Some((value, rounded)) = entry.convert() else {
                let cause = format!("the {name} {entry} does not fit {kind}; use --type {}", self.narrowest_type());
                return Err(self.places.fail(position, cause));
            };
            if rounded && !std::mem::replace(&mut reported, true) {
                let cause = format!("warning: {kind} rounds the {name} {entry}, and perhaps others");
                crate::warn(self.places.fail(position, cause));
            }
            values.push(value);
        }
        Ok(values)
    }
}
