//! `Decimal::shortest` gives the digits that the standard library prints.

use ucum_exact::number::{Decimal, Width};

/// The digits without their closing zeros, and the power of ten of the last.
fn normal(number: Decimal<'_>) -> (bool, u64, i64) {
    let (mut head, mut exponent) = (number.head, number.exponent);
    while head != 0 && head % 10 == 0 {
        (head, exponent) = (head / 10, exponent + 1);
    }
    (number.negative, head, exponent)
}

fn check(value: f64) {
    let narrow = value as f32;
    for (value, width, text) in [
        (value, Width::F64, format!("{value:e}")),
        (narrow.into(), Width::F32, format!("{narrow:e}")),
    ] {
        if value.is_finite() {
            let printed = Decimal::parse(&text).unwrap();
            assert_eq!(normal(Decimal::shortest(value, width)), normal(printed), "{text}");
        }
    }
}

#[test]
fn random_floats_have_the_digits_that_print_them() {
    let mut state = 0x9e37_79b9_7f4a_7c15_u64;
    for round in 0..200_000 {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        let exponent = 1023 - 70 + (state >> 40) % 140;
        // Few bits make the ties between two decimals, and few digits the everyday numbers.
        let fraction = (state >> 7) & (((1 << 52) - 1) >> (round % 53) << (round % 53));
        check(f64::from_bits(state << 63 | exponent << 52 | fraction));
        check(f64::from_bits(state));
        check(format!("{}e{}", state >> (20 + round % 44), round % 640 - 330).parse().unwrap());
        check(format!("{}e{}", state >> (20 + round % 44), round % 40 - 25).parse().unwrap());
    }
}

#[test]
fn powers_of_two_and_their_neighbours_have_the_digits_that_print_them() {
    for power in -1022..1024 {
        let value = 2f64.powi(power);
        [value.next_down(), value, value.next_up()].into_iter().for_each(check);
    }
}
