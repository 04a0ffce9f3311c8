//! A fraction or a mixed form is rounded once, by the type that it is read into.

use crate::support::exact::{decimal, nearest};
use crate::support::random::Random;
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
