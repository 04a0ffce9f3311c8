//! `DynQuantity` has one order, whichever side is asked.

use crate::support::random::Random;
use crate::{quantity, unit};
use std::cmp::Ordering;
use ucum_core::DynQuantity;

#[test]
fn equal_amounts_are_equal_where_no_factor_is_exact() {
    for (a, b) in [
        ("1 eV3", "1 eV5.eV-2"),
        ("1 km^(1/2)", "1000 mm^(1/2)"),
        ("12 [in_i]^(1/2).[ft_i]^(1/2)", "1 [ft_i]^(3/2)/[in_i]^(1/2)"),
        ("-1728 [in_i]30.[in_i]3", "-1 [in_i]30.[ft_i]3"),
    ] {
        assert_eq!(
            [quantity(a).try_cmp(&quantity(b)), quantity(b).try_cmp(&quantity(a))],
            [Ok(Ordering::Equal), Ok(Ordering::Equal)],
            "{a}"
        );
    }
}

#[test]
fn a_near_tie_has_one_order() {
    // A dram is 3.8879346 g, so the first is 1e36 times the unit of the second.
    let (a, b) = (
        quantity("1 [dr_ap]/(10*-12.RAD)/[eps_0]11"),
        quantity("3.8879346e36 g/(10*24.RAD)/[eps_0]11"),
    );
    assert_eq!(
        (a.partial_cmp(&b), b.partial_cmp(&a)),
        (Some(Ordering::Equal), Some(Ordering::Equal))
    );
    let above = b.value().next_up() * b.unit();
    assert_eq!([a < above, above > a], [true; 2]);
    // These differ by one part in 10^37, which no approximation of the factors can show.
    let nines = quantity(&format!("1 {}.eV9", "9".repeat(37)));
    assert!(nines < quantity("1e37 eV9") && quantity("1e37 eV9") > nines);
}

#[test]
fn comparison_is_symmetric_and_transitive() {
    let mut random = Random(16);
    let mut compared = 0;
    for _ in 0..300 {
        // Units of one dimension whose factors outgrow exact fractions by different routes.
        let (base, power) = (random.unit(), random.between(2, 12));
        let first = random.decimal().parse::<f64>().unwrap() * unit(&base);
        let mut all: Vec<DynQuantity> = Vec::new();
        for _ in 0..3 {
            let symbol = random.symbol();
            let other = unit(&format!(
                "{}.{symbol}{power}.({}{base})/{symbol}{power}",
                random.pick(&["1", "10*3", "3", "[pi]"]),
                if base.starts_with('/') { "1" } else { "" }
            ));
            // A suspect code, a rival mark or a share of something else has no order.
            let Ok(same) = first.convert_to(&other) else { continue };
            if all.iter().any(|known| known.try_cmp(&same).is_err()) {
                continue;
            }
            all.extend([same.value().next_up() * &other, same]);
        }
        compared += all.len();
        all.push(first);
        let order = |a: &DynQuantity, b: &DynQuantity| a.try_cmp(b).unwrap();
        for (a, b) in all.iter().flat_map(|a| all.iter().map(move |b| (a, b))) {
            assert_eq!(order(a, b), order(b, a).reverse(), "{a} and {b}");
            assert_eq!((a == b, a < b), (b == a, b > a), "{a} and {b}");
            for c in all.iter().filter(|c| order(a, b).is_le() && order(b, c).is_le()) {
                assert_eq!(order(a, c), order(a, b).then(order(b, c)), "{a}, {b} and {c}");
            }
        }
    }
    assert!(compared > 400, "{compared}");
}
