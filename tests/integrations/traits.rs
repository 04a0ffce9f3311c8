//! Other crates' traits on quantities: approx, bytemuck, num-traits and rand.

use crate::support::random::Random;
use approx::{assert_abs_diff_eq, assert_relative_eq, assert_relative_ne, assert_ulps_eq};
use num_traits::Zero;
use rand::RngExt;
use std::convert::Infallible;
use ucum_core::prelude::*;

#[test]
fn approx_compares_the_held_numbers() {
    assert_ulps_eq!(unit!(0.1 "m") + unit!(0.2 "m"), unit!(0.3 "m"));
    assert_relative_eq!(unit!(100 "m"), unit!(101 "m"), max_relative = 0.02);
    let (v, z) =
        (nalgebra::Vector2::new(0.1, 1.0) * unit!("m"), num_complex::Complex64::i() * unit!("V"));
    assert_relative_eq!(v * 3.0, nalgebra::Vector2::new(0.3, 3.0) * unit!("m"));
    assert_relative_ne!(z, z.conj());
    assert_relative_ne!(unit!(1 "[e]"), unit!(2 "[e]"));
    assert_abs_diff_eq!(unit!(20 "Cel"), unit!(20.4 "Cel"), epsilon = 0.5);
    assert_abs_diff_eq!(unit!(1.6 "dB") + unit!(0.7 "dB"), unit!(2.3 "dB"), epsilon = 1e-12);
}

#[test]
fn a_slice_of_numbers_is_a_slice_of_quantities() {
    let mut numbers = [1.0, 2.0];
    bytemuck::cast_slice_mut::<f64, Quantity<Length>>(&mut numbers)[1] += unit!(1 "km");
    assert_eq!(numbers, [1.0, 1002.0]);
    assert_eq!(
        bytemuck::cast_slice::<u16, Scaled<scale!("mV"), u16>>(&[7700]),
        [unit!(7700u16 "mV")]
    );
}

#[test]
fn zero_is_the_additive_identity() {
    fn total<T: Zero + Copy>(items: &[T]) -> T {
        items.iter().fold(T::zero(), |sum, &item| sum + item)
    }
    assert_eq!(
        (total(&[unit!(1 "m"), unit!(2 "m")]), total(&[unit!(1u8 "mV")])),
        (unit!(3 "m"), unit!(1u8 "mV"))
    );
    assert!(unit!(0 "m").is_zero() && !unit!(1 "m").is_zero());
}

impl rand::TryRng for Random {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        Ok(self.next() as u32)
    }

    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        Ok(self.next())
    }

    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill_with(|| self.next() as u8);
        Ok(())
    }
}

#[test]
fn sampling_draws_what_the_bare_numbers_would() {
    let (mut typed, mut bare) = (Random(13), Random(13));
    for _ in 0..100 {
        assert_eq!(
            typed.random_range(unit!(1 "m")..unit!(1 "km")).si_value(),
            bare.random_range(1.0..1000.0)
        );
        assert_eq!(
            typed.random_range(unit!(0 "Cel")..=unit!(10 "Cel")).absolute().si_value(),
            bare.random_range(273.15..=283.15)
        );
    }
    assert!(rand::distr::Uniform::new(unit!(2u8 "mV"), unit!(1u8 "mV")).is_err());
}

#[test]
fn no_default_of_approx_takes_an_electronvolt_for_a_thousand() {
    use approx_05::{abs_diff_eq, relative_eq, ulps_eq};
    let (small, large) = (unit!(1 "eV"), unit!(1 "keV"));
    assert!(!ulps_eq!(small, large) && !relative_eq!(small, large) && !abs_diff_eq!(small, large));
    let sum = unit!(0.1 "m") + unit!(0.2 "m");
    assert!(
        ulps_eq!(sum, unit!(0.3 "m")) && relative_eq!(sum, unit!(0.3 "m")) && sum != unit!(0.3 "m")
    );
    assert!(
        relative_eq!(small, 1.01 * small, max_relative = 0.02)
            && abs_diff_eq!(unit!(20 "Cel"), unit!(20.4 "Cel"), epsilon = 0.5)
    );
    assert!(!relative_eq!(
        nalgebra::Matrix2::identity() * small,
        nalgebra::Matrix2::identity() * large
    ));
    assert!(
        !approx::ulps_eq!(small, large)
            && !approx::abs_diff_eq!(unit!(1f32 "pF"), unit!(100f32 "nF"))
    );
}

#[test]
fn a_tolerance_can_be_a_quantity() {
    let near = (nalgebra::Vector2::new(1.0, 2.0) * unit!("m")).within(unit!(1 "mm"));
    assert_eq!(near, nalgebra::Vector2::new(1000.9, 1999.1) * unit!("mm"));
    assert_ne!(near, nalgebra::Vector2::new(1000.0, 2001.1) * unit!("mm"));
    assert_ne!(unit!(1 "m").within(unit!(1 "km")), unit!(1 "m") * f64::NAN);
    assert_eq!(format!("{near:?}"), "[[1.0, 2.0]] m ± 0.001 m");
}
