//! Seeded programs in which the macros and the type engine must agree with the run time.

use crate::support::random::Random;
use crate::support::run_program;
use ucum_core::{DynDimension, DynQuantity, Unit};

const HEADER: &str =
    "#![allow(unused_imports)]\nuse ucum_core::{prelude::*, DynDimension, arbitrary::*};\n";

fn fits(dimension: &DynDimension) -> bool {
    dimension.terms().all(|(_, e)| e.to_f64().abs() <= 32.0 && 12 % e.denominator() == 0)
}

fn run(name: &str, checks: Vec<String>) {
    let functions: String =
        checks.iter().enumerate().map(|(i, check)| format!("fn f{i}() {{ {check} }}\n")).collect();
    let calls: String = (0..checks.len()).map(|i| format!("f{i}();")).collect();
    run_program(name, &format!("{HEADER}{functions}fn main() {{ {calls} }}"));
}

#[test]
fn a_literal_and_the_same_text_agree_to_the_bit() {
    let mut random = Random(5);
    let checks = std::iter::repeat_with(|| {
        let (value, unit) = (random.decimal(), random.unit());
        let unit = if random.between(0, 9) == 0 {
            random.pick(&["Cel", "[degF]", "[degRe]", "dB[uV]", "mNp"]).to_string()
        } else {
            unit
        };
        let quantity: DynQuantity = format!("{value} {unit}").parse().unwrap();
        let in_range = quantity.unit().is_special()
            || quantity.value_in(&quantity.dimension().coherent_unit().unwrap()).is_ok();
        (in_range && fits(&quantity.dimension())).then(|| {
            format!("assert_eq!(\"{value} {unit}\".parse(), Ok(unit!({value} {unit:?}, by_the_letter)));")
        })
    });
    run("literals", checks.flatten().take(300).collect());
}

#[test]
fn the_type_engine_and_dyn_dimension_agree() {
    let mut random = Random(6);
    let operand = |random: &mut Random| {
        let (unit, degree, power) = (
            random.unit(),
            *random.pick(&[1, 1, 1, 2, 3, 4, 5, 6, 12]),
            *random.pick(&[1, 1, 1, -1, 2, -3, 5]),
        );
        let whole = unit.parse::<Unit>().unwrap().dimension();
        let root = whole.pow_ratio(1, degree).unwrap();
        let raised = root.powi(power).unwrap();
        (fits(&whole) && fits(&root) && fits(&raised)).then(|| {
            (
                format!("PowRatio<WithoutKind<dim!({unit:?}, by_the_letter)>, {power}, {degree}>"),
                raised,
            )
        })
    };
    let checks = std::iter::repeat_with(|| {
        let ((a, x), (b, y)) = (operand(&mut random)?, operand(&mut random)?);
        let (product, quotient) = ((&x * &y).unwrap(), (&x / &y).unwrap());
        let root = quotient.sqrt().ok().filter(fits).map_or(String::new(), |root| {
            format!(
                "assert_eq!(DynDimension::of::<Sqrt<Quotient<A, B>>>().code(), {:?});",
                root.code()
            )
        });
        (fits(&product) && fits(&quotient)).then(|| {
            format!(
                "type A = {a}; type B = {b}; {root}
                 assert_eq!([DynDimension::of::<Product<A, B>>().code(), DynDimension::of::<Quotient<A, B>>().code()], {:?});
                 let _: Quantity<Product<B, A>> = Quantity::<Product<A, B>>::ZERO;
                 let _: Quantity<A> = Quantity::<Quotient<Product<A, B>, B>>::ZERO;",
                [product.code(), quotient.code()],
            )
        })
    });
    run("engine", checks.flatten().take(150).collect());
}

#[test]
fn every_name_is_the_type_that_the_engine_and_dim_give() {
    let checks = DynDimension::all_named().map(|dimension| {
        let (name, unit) = (dimension.name().unwrap(), dimension.coherent_unit().unwrap().to_string());
        let spelled = Unit::validate(&unit).map_or(String::new(), |()| format!("let _: Quantity<dim!({unit:?})> = q;"));
        let aliases: String = dimension.synonyms().map(|alias| format!("let _: Quantity<{alias}> = q;")).collect();
        format!(
            "let q: Quantity<{name}> = Quantity::<{name}>::ZERO * unit!(\"s\") / unit!(\"s\"); {spelled} {aliases}
             assert_eq!((q.dimension().name(), q.to_string()), (Some({name:?}), {:?}.into()));",
            if unit == "1" { "0".into() } else { format!("0 {unit}") },
        )
    });
    run("names", checks.collect());
}

#[test]
fn scales_multiply_as_their_units_do_and_print_a_unit_of_their_size() {
    let mut random = Random(15);
    let checks = std::iter::repeat_with(|| {
        let (a, b) = (random.unit(), random.unit());
        let (x, y): (Unit, Unit) = (a.parse().unwrap(), b.parse().unwrap());
        let (product, quotient) = ((&x * &y).unwrap(), (&x / &y).unwrap());
        let modest = |unit: &Unit| {
            let factor = ucum_syntax::grammar::resolve(&unit.to_string()).unwrap().mapping.factor;
            fits(&unit.dimension()) && factor.two.abs().max(factor.five.abs()) < 60
        };
        [&x, &y, &product, &quotient].map(modest).iter().all(|&fits| fits).then(|| {
            format!(
                r#"let (a, b) = (unit!(6i64 "{a}", by_the_letter), unit!(3i64 "{b}", by_the_letter));
                   let _: Scaled<scale!("{quotient}", by_the_letter), i64> = a.div_trunc(b);
                   let product: Scaled<scale!("{product}", by_the_letter), i64> = a * b;
                   assert_eq!(product.to_string().parse::<ucum_core::DynQuantity>().unwrap().unit(), &"{product}".parse().unwrap());
                   assert_eq!(product.to_string().parse(), Ok(unit!(18i64 "{product}", by_the_letter)), "{{product}}");"#
            )
        })
    });
    run("scales", checks.flatten().take(100).collect());
}
