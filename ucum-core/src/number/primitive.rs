//! The number types that a `Scaled` holds, seen through one interface.

use core::cmp::Ordering;
use core::fmt::{Debug, Display};
use core::hash::Hash;
use ucum_exact::number::Width;

/// A sign and a magnitude, which hold every primitive integer. Zero is never negative.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Wide {
    pub negative: bool,
    pub magnitude: u128,
}

impl Wide {
    #[inline(always)]
    pub const fn new(negative: bool, magnitude: u128) -> Self {
        Self { negative: negative && magnitude != 0, magnitude }
    }

    #[inline(always)]
    pub const fn signed(value: i128) -> Self {
        Self::new(value < 0, value.unsigned_abs())
    }

    /// Two's complement, modulo 2^128.
    #[inline(always)]
    pub const fn bits(self) -> u128 {
        if self.negative { self.magnitude.wrapping_neg() } else { self.magnitude }
    }

    /// `self * times + plus`.
    #[inline(always)]
    pub const fn checked_mul_add(self, times: u128, plus: Self) -> Option<Self> {
        let Some(product) = self.magnitude.checked_mul(times) else { return None };
        if self.negative != plus.negative {
            let negative = if product > plus.magnitude { self.negative } else { plus.negative };
            return Some(Self::new(negative, product.abs_diff(plus.magnitude)));
        }
        match product.checked_add(plus.magnitude) {
            Some(sum) => Some(Self::new(self.negative, sum)),
            None => None,
        }
    }
}

/// A `const fn` cannot call a trait's method, so these reach a generic integer through its bytes.
#[allow(
    unsafe_code,
    reason = "stable Rust has no other way to read or make a generic integer in a constant"
)]
impl Wide {
    pub const fn of<V: Integer>(value: V) -> Self {
        let mut bytes = [0; 16];
        // SAFETY: `Integer` is sealed, so `V` is a primitive of at most 16 bytes, with no padding.
        unsafe { bytes.as_mut_ptr().add(Self::offset::<V>()).cast::<V>().write_unaligned(value) };
        let (bits, unused) = (u128::from_ne_bytes(bytes), 128 - 8 * size_of::<V>() as u32);
        if V::RANGE.holds(Self::new(false, bits)) {
            Self::new(false, bits)
        } else {
            Self::signed((bits << unused) as i128 >> unused)
        }
    }

    /// Its low bits, which are all of it if it is in the range of `V`.
    pub const fn narrowed<V: Integer>(self) -> V {
        let bytes = self.bits().to_ne_bytes();
        // SAFETY: as above, and any bytes are a valid integer.
        unsafe { bytes.as_ptr().add(Self::offset::<V>()).cast::<V>().read_unaligned() }
    }

    /// Where the low bytes of a `u128` lie.
    const fn offset<V>() -> usize {
        if cfg!(target_endian = "big") { 16 - size_of::<V>() } else { 0 }
    }
}

/// The values of a number type.
#[derive(Clone, Copy)]
pub enum Range {
    /// From `-below` to `above`.
    Integers {
        below: u128,
        above: u128,
    },
    Floats(Width),
}

impl Range {
    /// The largest magnitude of an integer.
    #[inline]
    pub const fn bound(self) -> Option<u128> {
        if let Self::Integers { below, above } = self {
            Some(if below > above { below } else { above })
        } else {
            None
        }
    }

    /// Whether it has this integer and every one nearer to zero.
    #[inline(always)]
    pub const fn holds(self, value: Wide) -> bool {
        value.magnitude
            <= match self {
                Self::Integers { below, .. } if value.negative => below,
                Self::Integers { above, .. } => above,
                Self::Floats(width) => 1 << width.precision(),
            }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Raw {
    Integer(Wide),
    Float(f64, Width),
}

/// Only two of one number type have an order.
impl PartialOrd for Raw {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Float(ours, width), Self::Float(theirs, same)) if width == same => {
                ours.partial_cmp(theirs)
            }
            (Self::Integer(ours), Self::Integer(theirs)) => {
                let sizes = ours.magnitude.cmp(&theirs.magnitude);
                let signs = theirs.negative.cmp(&ours.negative);
                Some(signs.then(if ours.negative { sizes.reverse() } else { sizes }))
            }
            _ => None,
        }
    }
}

/// Seals [`Primitive`]. An operation on floats never fails.
pub trait Arithmetic: Sized {
    const RANGE: Range;
    const NAME: &'static str;
    const ZERO_NUMBER: Self;
    /// A result that only NaN fails to give. An integer is never NaN, so for one it is no `Option`.
    type UnlessNan<T>;
    fn unless_nan<T>(result: Option<T>) -> Self::UnlessNan<T>;
    fn raw(self) -> Raw;
    /// The caller has checked the range.
    fn from_raw(raw: Raw) -> Self;
    fn plus(self, other: Self) -> Option<Self>;
    fn minus(self, other: Self) -> Option<Self>;
    fn times(self, other: Self) -> Option<Self>;
    fn over(self, other: Self) -> Option<Self>;
    fn modulo(self, other: Self) -> Option<Self>;
    fn negated(self) -> Option<Self>;
}

/// A primitive integer or float. It is sealed.
pub trait Primitive:
    Arithmetic + Copy + PartialOrd + Default + Debug + Display + Send + Sync + 'static
{
}

/// A primitive integer. It is sealed.
pub trait Integer: Primitive + Ord + Hash + Bounded + Signedness {}

/// The two integers of one width.
pub trait Signedness {
    type WithSign: Integer;
    type WithoutSign: Integer;
}

macro_rules! signedness {
    ($($signed:ty, $unsigned:ty;)*) => {$(
        impl Signedness for $signed { type WithSign = $signed; type WithoutSign = $unsigned; }
        impl Signedness for $unsigned { type WithSign = $signed; type WithoutSign = $unsigned; }
    )*};
}
signedness!(i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize;);

pub trait Bounded {
    const LOWEST_INTEGER: Self;
    const HIGHEST_INTEGER: Self;
    fn wrapped_sum(self, other: Self) -> Self;
    fn wrapped_difference(self, other: Self) -> Self;
}

macro_rules! operations {
    (|$a:ident, $b:ident| $($name:ident $body:expr;)*) => {$(
        #[inline(always)]
        fn $name(self, $b: Self) -> Option<Self> {
            let $a = self;
            $body
        }
    )*};
}

macro_rules! integers {
    ($wide:ident, $convert:expr; $($ty:ident)*) => {$(
        impl Primitive for $ty {}
        impl Integer for $ty {}

        impl Bounded for $ty {
            const LOWEST_INTEGER: Self = Self::MIN;
            const HIGHEST_INTEGER: Self = Self::MAX;

            #[inline(always)]
            fn wrapped_sum(self, other: Self) -> Self { self.wrapping_add(other) }
            #[inline(always)]
            fn wrapped_difference(self, other: Self) -> Self { self.wrapping_sub(other) }
        }

        impl Arithmetic for $ty {
            const RANGE: Range = Range::Integers { below: (Self::MIN as i128).unsigned_abs(), above: Self::MAX as u128 };
            const NAME: &'static str = stringify!($ty);
            const ZERO_NUMBER: Self = 0;
            type UnlessNan<T> = T;

            #[inline(always)]
            #[track_caller]
            fn unless_nan<T>(result: Option<T>) -> T { result.expect("zero divided by zero in a `Scaled`") }
            #[inline(always)]
            fn raw(self) -> Raw { Raw::Integer($convert(self as $wide)) }
            #[inline(always)]
            fn from_raw(raw: Raw) -> Self { if let Raw::Integer(wide) = raw { wide.bits() as Self } else { 0 } }
            #[inline(always)]
            fn negated(self) -> Option<Self> { self.checked_neg() }

            operations!(|a, b| plus a.checked_add(b); minus a.checked_sub(b); times a.checked_mul(b);
                over a.checked_div(b); modulo (b != 0).then(|| a.wrapping_rem(b)););
        }
    )*};
}

integers!(i128, Wide::signed; i8 i16 i32 i64 i128 isize);
integers!(u128, |magnitude| Wide::new(false, magnitude); u8 u16 u32 u64 u128 usize);

macro_rules! floats {
    ($($ty:ident $width:ident)*) => {$(
        impl Primitive for $ty {}

        impl Arithmetic for $ty {
            const RANGE: Range = Range::Floats(Width::$width);
            const NAME: &'static str = stringify!($ty);
            const ZERO_NUMBER: Self = 0.0;
            type UnlessNan<T> = Option<T>;

            #[inline(always)]
            fn unless_nan<T>(result: Option<T>) -> Option<T> { result }
            #[inline(always)]
            fn raw(self) -> Raw { Raw::Float(self.into(), Width::$width) }
            #[inline(always)]
            fn negated(self) -> Option<Self> { Some(-self) }
            #[inline(always)]
            fn from_raw(raw: Raw) -> Self {
                match raw {
                    Raw::Float(value, _) => value as Self,
                    Raw::Integer(wide) => wide.bits() as i64 as Self,
                }
            }

            operations!(|a, b| plus Some(a + b); minus Some(a - b); times Some(a * b); over Some(a / b); modulo Some(a % b););
        }
    )*};
}

floats!(f32 F32 f64 F64);
