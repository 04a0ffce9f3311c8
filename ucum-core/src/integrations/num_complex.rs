//! Complex quantities, such as impedances and phasors.

use super::foreign::on_the_left;
use crate::dimension::names::Angle;
use crate::number::{
    Components, Elements, Float, Number, OwnedElements, Precision, Real, Shape, Value,
};
use crate::typed::quantity::Quantity;
use core::fmt;
use num_complex::Complex;

macro_rules! complex {
    ($($float:ty)*) => {$(
        impl Value for Complex<$float> {
            fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("(")?;
                self.re.__write(f)?;
                match f.precision() {
                    Some(places) => write!(f, "{:+.places$}i)", self.im),
                    None => write!(f, "{:+}i)", crate::number::written(&self.im, false)),
                }
            }
        }

        impl Number for Complex<$float> {
            #[inline]
            fn from_f64(value: f64) -> Self {
                Self::new(Number::from_f64(value), 0.0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl Precision for Complex<$float> {
            type Float = $float;
        }

        impl Components for Complex<$float> {
            const ZEROS: Self = Self::new(0.0, 0.0);
        }

        impl Elements for Complex<$float> {
            type Scalar = $float;
            const WRITTEN: Option<Shape> = Some(Shape::Complex);
            #[inline]
            fn extent(&self) -> [usize; 2] { [2, 1] }
            #[inline]
            fn component(&self, index: usize) -> $float { [self.re, self.im][index] }
        }

        impl OwnedElements for Complex<$float> {
            const FEW: Option<Shape> = Some(Shape::Complex);
            const FIXED: [Option<usize>; 2] = [Some(2), Some(1)];
            #[inline]
            fn from_components(_extent: [usize; 2], each: impl Fn(usize) -> $float) -> Self { Self::new(each(0), each(1)) }
            #[inline]
            fn set_component(&mut self, index: usize, value: $float) { *[&mut self.re, &mut self.im][index] = value; }
        }

        on_the_left!([] Complex<$float>, $float => Complex<$float>);
        on_the_left!([] Complex<$float>, Complex<$float> => Complex<$float>);
    )*};
}

complex!(f32 f64);

impl<D, F: Float + Real> Quantity<D, Complex<F>> {
    /// A complex quantity from its real and imaginary parts.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let z = Quantity::from_re_im(unit!(3 "Ohm"), unit!(4 "Ohm"));
    /// assert_eq!(z.magnitude(), unit!(5 "Ohm"));
    /// assert_eq!(z.to_string(), "(3+4i) Ohm");
    /// ```
    #[inline]
    pub fn from_re_im(re: Quantity<D, F>, im: Quantity<D, F>) -> Self {
        Self::holding(Complex::new(re.value, im.value))
    }

    /// A complex quantity from its magnitude and its phase.
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// let voltage = Quantity::<Voltage, num_complex::Complex<f64>>::from_magnitude_phase(unit!(230 "V"), unit!(60 "deg"));
    /// assert_eq!(voltage.re().within(unit!(1 "nV")), unit!(115 "V"));
    /// ```
    #[inline]
    pub fn from_magnitude_phase(magnitude: Quantity<D, F>, phase: Quantity<Angle, F>) -> Self {
        Self::from_re_im(magnitude * phase.cos(), magnitude * phase.sin())
    }

    /// The real part.
    #[inline]
    #[must_use]
    pub fn re(self) -> Quantity<D, F> {
        Quantity::holding(self.value.re)
    }

    /// The imaginary part.
    #[inline]
    #[must_use]
    pub fn im(self) -> Quantity<D, F> {
        Quantity::holding(self.value.im)
    }

    /// The magnitude.
    #[inline]
    #[must_use]
    pub fn magnitude(self) -> Quantity<D, F> {
        Quantity::holding(self.value.re.hypot(self.value.im))
    }

    /// The phase, from -π to π.
    #[inline]
    #[must_use]
    pub fn phase(self) -> Quantity<Angle, F> {
        Quantity::holding(self.value.im.atan2(self.value.re))
    }

    /// The complex conjugate.
    #[inline]
    #[must_use]
    pub fn conj(self) -> Self {
        Self::from_re_im(self.re(), -self.im())
    }
}

impl<D, F: Float> From<Quantity<D, F>> for Quantity<D, Complex<F>> {
    #[inline]
    fn from(real: Quantity<D, F>) -> Self {
        Self::holding(Complex::new(real.value, F::POSITIVE_ZERO))
    }
}
