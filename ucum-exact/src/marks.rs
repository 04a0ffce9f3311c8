//! The marks that a type has: what it says beyond the size of its unit. `ucum_syntax::marks` finds them in text.

/// The mark of a gauge pressure.
pub const GAUGE: &str = "{gauge}";
/// Says that a point has the default origin. It is read, but never written.
pub const ABSOLUTE: &str = "{absolute}";
/// How stored data spells a difference of temperatures.
pub const DELTA: &str = "{delta}";

/// What a type says that its unit does not.
#[derive(Clone, Copy)]
pub struct TypeMarks {
    /// For a point, the mark of its origin. That of the default origin is empty.
    pub origin: Option<&'static str>,
    /// Whether a unit must have that mark.
    pub needs_origin: bool,
    /// Whether it may be a difference, and so has no reading on a scale with an offset.
    pub may_be_difference: bool,
    /// Whether it holds its numbers in a unit that its user chose, and not always in the coherent one.
    pub is_scaled: bool,
    /// Whether it is being read from stored data.
    pub is_stored: bool,
    /// The unit that its field's adapter names.
    pub declared: Option<&'static str>,
}

impl TypeMarks {
    pub const NONE: Self = Self {
        origin: None,
        needs_origin: false,
        may_be_difference: false,
        is_scaled: false,
        is_stored: false,
        declared: None,
    };

    /// The mark of its origin, if it is a point.
    pub fn origin_mark(&self) -> Option<&'static str> {
        self.origin.map(|mark| if mark.is_empty() { ABSOLUTE } else { mark })
    }
}

/// A number that tells origins apart, so that the compiler can compare their marks.
pub const fn origin_key(mark: &str) -> u128 {
    let (bytes, mut index, mut key): (&[u8], usize, u128) = (mark.as_bytes(), 0, 0);
    while index < bytes.len() {
        // The prime is that of the 128-bit FNV hash.
        (key, index) = ((key ^ bytes[index] as u128).wrapping_mul(1 << 88 | 0x13b), index + 1);
    }
    key
}
