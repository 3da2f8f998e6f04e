//! Numbers for the arguments: mostly such as make a valid problem, now and then such as break it.

/// The fuzzer's bytes, and after them a stream that they seed, so that a short input is a whole case.
pub struct Draw<'a> {
    bytes: &'a [u8],
    state: u64,
    /// How likely a value is to be negative, and to be extreme, in sixteenths.
    negative: usize,
    extreme: usize,
    /// What ordinary values are multiplied by.
    unit: f64,
}

impl<'a> Draw<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        let state =
            bytes.iter().take(8).fold(bytes.len() as u64, |state, &byte| state.rotate_left(8) ^ u64::from(byte));
        let mut draw = Self { bytes, state, negative: 0, extreme: 0, unit: 1.0 };
        (draw.negative, draw.extreme) = (draw.pick(&[0, 0, 1, 6]), draw.pick(&[0, 0, 1, 8]));
        draw.unit = draw.pick(&[1.0, 1.0, 0.1, 1e8]);
        draw
    }

    /// One of `0..count`, or 0.
    pub fn below(&mut self, count: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        let steered = self.bytes.split_off_first().map_or(0, |&byte| byte.into());
        ((self.state >> 33) as usize + steered) % count.max(1)
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    /// An index that is out of range, or barely in it.
    pub fn odd_index(&mut self, count: usize) -> i64 {
        self.pick(&[-1, 0, 1, count as i64, count as i64 + 1, i32::MAX.into(), i32::MIN.into()])
    }

    /// A length, cost or amount of this C type, as its bits.
    pub fn value(&mut self, kind: &str, may_be_negative: bool) -> i64 {
        let sign = if may_be_negative && self.below(16) < self.negative { -1 } else { 1 };
        if self.below(16) >= self.extreme {
            let small = sign * self.below(10) as i64;
            return self.scaled(kind, small);
        }
        let near = |top: i64| [top, top - 1, top / 2, top / 2 + 1, top / 3, if sign < 0 { top } else { 0 }];
        match kind {
            "int32_t" | "int64_t" => {
                let value = self.pick(&near(if kind == "int32_t" { i32::MAX.into() } else { i64::MAX }));
                if sign < 0 { !value } else { value }
            }
            _ => {
                let top = if kind == "float" { f32::MAX.into() } else { f64::MAX };
                let value = self.pick(&[f64::INFINITY, top, top / 2.0, 1e30, 1e-30, 1.0 / top, 1e9, 0.0]);
                bits(kind, if value.is_infinite() { value } else { value * sign as f64 })
            }
        }
    }

    /// A small integer in this case's unit.
    pub fn scaled(&self, kind: &str, small: i64) -> i64 {
        bits(kind, small as f64 * if kind.starts_with("int") { self.unit.ceil() } else { self.unit })
    }

    /// A value that no problem may hold, or the least of an integer type.
    pub fn odd_value(&mut self, kind: &str) -> i64 {
        let value = self.pick(&[f64::NAN, f64::NEG_INFINITY, f64::INFINITY, -1.0, 1.0]);
        bits(kind, value)
    }
}

fn bits(kind: &str, value: f64) -> i64 {
    match kind {
        "float" => (value as f32).to_bits().into(),
        "double" => value.to_bits() as i64,
        "int32_t" => (value as i32).into(),
        _ => value as i64,
    }
}
