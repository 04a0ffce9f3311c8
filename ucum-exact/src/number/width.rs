//! The two float widths, and rounding a binary number to either.

/// A float type. Results of either width travel as `f64`, which holds every `f32` exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Width {
    F32,
    F64,
}

impl Width {
    pub const fn name(self) -> &'static str {
        match self {
            Self::F32 => "f32",
            Self::F64 => "f64",
        }
    }

    /// The bits in the significand.
    #[inline]
    pub const fn precision(self) -> u32 {
        match self {
            Self::F32 => f32::MANTISSA_DIGITS,
            Self::F64 => f64::MANTISSA_DIGITS,
        }
    }

    /// The nearest float of this width, unless that is infinite or a nonzero value became zero.
    #[inline]
    pub fn narrow(self, value: f64) -> Option<f64> {
        let narrowed = match self {
            Self::F32 => f64::from(value as f32),
            Self::F64 => value,
        };
        (narrowed.is_finite() && (narrowed != 0.0 || value == 0.0)).then_some(narrowed)
    }

    /// Whether a value of this width has its full precision: it is not zero, subnormal or infinite.
    #[inline]
    pub fn is_normal(self, value: f64) -> bool {
        if self == Self::F32 { (value as f32).is_normal() } else { value.is_normal() }
    }

    /// The float of this width just above or just below `value`.
    pub fn neighbour(self, value: f64, above: bool) -> f64 {
        match (self, above) {
            (Self::F32, true) => f64::from((value as f32).next_up()),
            (Self::F32, false) => f64::from((value as f32).next_down()),
            (Self::F64, true) => value.next_up(),
            (Self::F64, false) => value.next_down(),
        }
    }

    /// Rounds `significand * 2^two` to nearest, ties to even. `more` says that nonzero bits
    /// follow. The significand has more bits than the width, and at most 63.
    pub fn round(self, significand: u64, two: i64, more: bool) -> Option<f64> {
        let (least, most): (i64, i64) = if self == Self::F32 { (-149, 128) } else { (-1074, 1024) };
        let bits = i64::from(64 - significand.leading_zeros());
        let dropped = (bits - i64::from(self.precision())).max(least - two);
        if dropped > bits || two + bits > most {
            return None;
        }
        let (kept, rest) = (significand >> dropped, significand << (64 - dropped));
        let rounds_up = rest > 1 << 63 || (rest == 1 << 63 && (more || kept & 1 == 1));
        // The leading digit, and any carry, add to the exponent's field.
        let field = ((two + dropped - least) as u64) << (self.precision() - 1);
        let raw = field + kept + u64::from(rounds_up);
        let rounded = match self {
            Self::F32 => f64::from(f32::from_bits(raw as u32)),
            Self::F64 => f64::from_bits(raw),
        };
        (raw != 0 && rounded.is_finite()).then_some(rounded)
    }
}

/// 2^n, for n from -1022 to 1023.
#[inline]
pub(super) fn power_of_two(n: i32) -> f64 {
    f64::from_bits(((n + 1023) as u64) << 52)
}
