//! A fragment of a user's `macro_rules!` keeps its grouping in each of our macros.

use crate::support::random::Random;
use crate::support::run_program;
use ucum_core::{constant, everyday, prelude::*};

#[test]
fn an_expression_keeps_its_grouping() {
    macro_rules! each {
        ($e:expr, $negative:expr, $whole:expr) => {
            assert_eq!([unit!($e * 2.0 "m"), unit!(-$e "m")], unit!([6, -3] "m"));
            assert_eq!(unit!([$e * 2.0, -$e] "m"), unit!([6, -3] "m"));
            assert_eq!(everyday::unit!(-(2.0 * $e) "metres"), unit!(-6 "m"));
            assert_eq!(unit!(2.0 * $e +- $e / 3.0 "m").to_string(), "6.0 ± 1.0 m");
            assert_eq!(in_unit!($e * unit!(1 "km"), "m").value(), 3000.0);
            assert_eq!([unit!(-$negative "m"), unit!($negative "m")], unit!([5, -5] "m"));
            assert_eq!(Scaled::<scale!("s" / (2 * $whole)), u8>::new(6), unit!(1u8 "s"));
            assert_eq!(unit!([1; 2 * $whole] "m").len(), 6);
        };
    }
    let (a, b) = (1.0, 2.0);
    each!(a + b, -5, 1 + 2);
}

#[test]
fn a_path_or_a_type_goes_on_as_it_would_by_itself() {
    macro_rules! each {
        ($t:ty, $p:path) => {
            assert_eq!(unit!(<$t>::from(2u8) "km"), unit!($p(4.0) "km"));
            assert_eq!(unit!(2u8 as $t "km"), unit!(2 "km"));
        };
    }
    each!(core::primitive::f64, f64::sqrt);
}

#[test]
fn a_constant_keeps_its_dimension_and_takes_a_choice() {
    const A: Quantity<Length> = unit!(6 "m");
    const T: Quantity<Time> = unit!(2 "s");
    const STEPS: i32 = 2;
    macro_rules! over {
        ($a:expr, $b:expr) => {
            constant!($a / $b)
        };
    }
    const RATE: Quantity<Acceleration> = over!(A, T * T);
    const CHOSEN: Quantity<Length> = constant!(A * if STEPS - 1 > 1 { 1.0 } else { 2.0 } + A);
    assert_eq!((RATE, CHOSEN), (unit!(1.5 "m/s2"), unit!(18 "m")));
}

/// With no parentheses of its own, so that a lost grouping shows.
fn formula(random: &mut Random, operands: &[&str], operators: &[&str]) -> String {
    let mut text = random.pick(operands).to_string();
    for _ in 0..random.between(1, 3) {
        text += &format!(" {} {}", random.pick(operators), random.pick(operands));
    }
    text
}

#[test]
fn a_random_formula_gives_what_it_gives_in_parentheses() {
    let mut random = Random(29);
    let mut source = String::from(
        "#![allow(unused_parens)]
        use ucum_core::{constant, everyday, prelude::*};
        ucum_core::vocabulary! { pub mod own { \"rack\" = 1.75 \"in\"; } }
        const A: f64 = 1.5; const B: f64 = 7.0; const N: u32 = 3; const L: Quantity<Length> = unit!(2 \"m\");
        fn main() {",
    );
    let calls = [
        "unit!(F \"[in_i]\")",
        "unit!(F \"Cel\", exact)",
        "unit!([1.0, F] \"km\")",
        "unit!(F +- 0.5 \"m\")",
        "unit!(1.0 +- (F).abs() \"m\").deviation()",
        "everyday::unit!(F \"ft\")",
        "own::unit!(F \"rack\")",
        "in_unit!(L * (F), \"cm\")",
        "everyday::in_unit!($e * L, \"ft\" + \"in\").to_string()",
        "constant!(L * (F) + L / $e)",
        "constant!(L * if A > 1.0 { F } else { 1.0 })",
        "Scaled::<scale!(\"s\" * $w / (2 * $w)), u8>::new(1)",
        "Scaled::<everyday::scale!(\"sec\" / ($w * $w)), u8>::new(1)",
    ];
    for call in calls.iter().cycle().take(8 * calls.len()) {
        let inner = formula(&mut random, &["A", "B", "-A", "2.0"], &["+", "-", "*", "/"]);
        let middle = formula(&mut random, &["$d", "-$d", "B"], &["+", "-", "*"]);
        let outer = formula(&mut random, &["$e", "-$e", "($e * 3.0)", "A"], &["+", "-", "*", "/"]);
        let whole = formula(&mut random, &["N", "2"], &["+", "*"]);
        let call = call.replace('F', &outer);
        let grouped = format!("({})", middle.replace("$d", &format!("({inner})")));
        let plain = call.replace("$e", &grouped).replace("$w", &format!("({whole})"));
        source += &format!(
            "{{ macro_rules! last {{ ($e:expr, $w:expr) => {{ {call} }}; }}
               macro_rules! first {{ ($d:expr) => {{ last!({middle}, {whole}) }}; }}
               assert_eq!(format!(\"{{:?}}\", first!({inner})), format!(\"{{:?}}\", {plain})); }}\n"
        );
    }
    run_program("fragments", &(source + "}"));
}
