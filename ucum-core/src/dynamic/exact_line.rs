//! A conversion's exact factor and offset, for number types of other crates.

use super::converter::Converter;
use ucum_exact::number::Magnitude;

/// A conversion as `y = factor · x + offset`, with nothing rounded. It comes from [`Converter::exact_line`].
///
/// ```
/// use ucum_core::Converter;
///
/// let line = Converter::new(&"[degF]".parse()?, &"Cel".parse()?)?.exact_line().unwrap();
/// let fraction = |x: ucum_core::ExactNumber| (x.is_negative, x.numerator, x.denominator, x.power_of_ten);
/// assert_eq!(fraction(line.factor), (false, 5, 9, 0));
/// assert_eq!(fraction(line.offset), (true, 16, 9, 1));
/// # Ok::<(), ucum_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExactLine {
    /// What a number is multiplied by.
    pub factor: ExactNumber,
    /// What is then added. It is zero unless the two scales have different zeros.
    pub offset: ExactNumber,
}

/// The number `±numerator / denominator · 10^power_of_ten · π^power_of_pi`, in an [`ExactLine`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct ExactNumber {
    /// Whether it is below zero.
    pub is_negative: bool,
    /// It shares no divisor with the denominator.
    pub numerator: u128,
    /// It is never zero.
    pub denominator: u128,
    /// The power of ten.
    pub power_of_ten: i32,
    /// The power of π, which is zero except between such units as degrees and radians.
    pub power_of_pi: i32,
}

impl ExactNumber {
    const ZERO: Self =
        Self { is_negative: false, numerator: 0, denominator: 1, power_of_ten: 0, power_of_pi: 0 };

    fn of(is_negative: bool, size: Magnitude) -> Option<Self> {
        let power_of_ten = size.two.min(size.five).max(0) + size.two.max(size.five).min(0);
        let [numerator, denominator] =
            Magnitude { pi: 0, ..size.times_ten_to(-power_of_ten) }.fraction()?;
        Some(Self { is_negative, numerator, denominator, power_of_ten, power_of_pi: size.pi })
    }
}

impl Converter {
    /// The conversion's exact factor and offset, so that any number type can apply it. [`ExactLine`] has an example.
    ///
    /// It is `None` if the conversion is not a factor and an offset, as for `[pH]` and `mol/L`, or if a fraction is
    /// irrational or outgrows 128 bits.
    #[must_use]
    pub fn exact_line(&self) -> Option<ExactLine> {
        let affine = self.route.affine()?;
        let offset = match affine.shift {
            0 => ExactNumber::ZERO,
            shift => {
                let size = Magnitude::decimal(shift.unsigned_abs().into(), 0)
                    .times(&affine.step)
                    .times(&affine.slope);
                ExactNumber::of((shift < 0) != affine.negated, size)?
            }
        };
        Some(ExactLine { factor: ExactNumber::of(affine.negated, affine.slope)?, offset })
    }
}
