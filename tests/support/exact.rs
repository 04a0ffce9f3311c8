//! Big-rational arithmetic that shares no code with the product.

use num_bigint::BigInt;
use num_rational::BigRational;

pub fn decimal(text: &str) -> BigRational {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, part) = digits.split_once('.').unwrap_or((digits, ""));
    let ten = BigRational::from_integer(10.into());
    BigRational::from_integer(format!("{whole}{part}").parse::<BigInt>().unwrap())
        * ten.pow(exponent.parse::<i32>().unwrap() - part.len() as i32)
}

/// The nearest float, unless that is infinite or a nonzero number became zero.
pub fn nearest(number: &BigRational) -> Option<f64> {
    use num_traits::{ToPrimitive, Zero};
    number.to_f64().filter(|float| float.is_finite() && (*float != 0.0 || number.is_zero()))
}
