//! A fraction or a mixed form is rounded once, by the type that it is read into.

use crate::support::exact::{decimal, nearest};
use crate::support::random::Random;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use ucum_core::prelude::*;
use ucum_core::{DynQuantity, ErrorKind};

#[test]
fn fractions_and_mixed_forms_give_what_big_rationals_give() {
    let mut random = Random(17);
    for _ in 0..1_500 {
        let (feet, inches, below) =
            (random.next() >> random.between(20, 63), random.between(0, 11), random.between(2, 64));
        let (above, sign) = (random.between(1, below - 1), *random.pick(&["", "-"]));
        let text = format!("{sign}{feet} ft {inches} {above}/{below} in");
        let [feet, inches, above, below] = [feet as i64, inches.into(), above.into(), below.into()]
            .map(|n| decimal(&n.to_string()));
        let total = (feet * decimal("12") + inches + above / below) * decimal(&format!("{sign}1"));
        let metres = &total * decimal("0.0254");
        assert_eq!(
            Quantity::<Length>::parse_lenient(&text).map(|q| q.si_value()).ok(),
            nearest(&metres),
            "{text}"
        );
        assert_eq!(
            DynQuantity::parse_lenient(&text).map(|q| q.value()).ok(),
            nearest(&total),
            "{text}"
        );
        let steps = total * decimal("48");
        let expected =
            if steps.is_integer() { Ok(steps.to_i128().unwrap()) } else { Err(ErrorKind::Inexact) };
        let read = Scaled::<scale!("[in_i]/48"), i128>::parse_lenient(&text);
        assert_eq!(
            read.map(|steps| steps.value()).map_err(|error| error.kind()),
            expected,
            "{text}"
        );
    }
}

#[test]
fn a_mixed_form_with_decimals_gives_what_big_rationals_give() {
    let mut random = Random(18);
    for _ in 0..1_500 {
        // The counts run past what a machine integer holds.
        let days = random.next() >> random.between(0, 63);
        let (hours, half) = (random.between(0, 22), *random.pick(&["", "", ".5"]));
        let digits = (random.next() >> random.between(0, 63)).to_string();
        let minutes = format!("{}.{digits}", random.between(0, 59));
        let text = format!("{days} d {hours}{half} h {minutes} min");
        let total = decimal(&days.to_string()) * decimal("1440")
            + decimal(&format!("{hours}{half}")) * decimal("60")
            + decimal(&minutes);
        let read = DynQuantity::parse_lenient(&text);
        assert_eq!(read.map(|q| q.value()).ok(), nearest(&total), "{text}");
    }
    assert!(DynQuantity::parse_lenient("1 h 59.999 min").is_ok());
    assert!(DynQuantity::parse_lenient("1 h 60.000 min").is_err());
}

#[test]
fn a_root_of_a_factor_is_the_nearest_float() {
    for (code, size) in [("[lb_av]", "453.59237"), ("[gr]", "0.06479891"), ("Yg", "1e24")] {
        for degree in [2, 3, 5, 7, 12, 97, 360] {
            let [from, to] = [code, "g"].map(|code| format!("{code}^(1/{degree})"));
            let root = ucum_core::Catalogue::new().convert(1.0, &from, &to).unwrap();
            let [below, above] = [root.next_down(), root.next_up()].map(|neighbour| {
                let sum = BigRational::from_float(root).unwrap()
                    + BigRational::from_float(neighbour).unwrap();
                (sum / decimal("2")).pow(degree)
            });
            assert!(below < decimal(size) && decimal(size) < above, "{from}");
        }
    }
}
