//! Fractional powers and users' own bases.

use ucum_core::prelude::*;
use ucum_core::{Base, Catalogue, DynDimension, DynQuantity, ErrorKind, Unit};

base_dimension!(Euro, "EUR");
base_dimension!(Dollar, "$");
base_dimension!(Peso, "$");
base_dimension!(Month, "m");

#[test]
fn roots_have_types_and_come_back_to_names() {
    let volts: Quantity<Voltage> = unit!(4 "V2/Hz").sqrt() * unit!(100 "Hz").sqrt();
    assert_eq!(volts, unit!(20 "V"));
    let length: Quantity<Length> = unit!(8 "m").cbrt().powi::<3>();
    assert_eq!(length, unit!(8 "m"));
    let toughness: Quantity<Product<Pressure, Sqrt<Length>>> =
        unit!(50 "MPa") * unit!(4 "m").sqrt();
    let _: Quantity<Quotient<Time, Cbrt<Length>>> = unit!(1 "s") / unit!(8 "m").cbrt();
    let _: Quantity<PowRatio<Length, -3, 4>> = unit!(16 "m3").root::<4>().recip();
    assert_eq!(toughness.to_string(), "100000000 kg/(m^(1/2).s2)");
}

#[test]
fn exponents_reach_both_ends_of_their_range() {
    let half = unit!(1 "m").sqrt();
    let _: Quantity<dim!("m-32")> = unit!(1 "m-31") / half / half;
    let _: Quantity<dim!("m32")> = half * (unit!(1 "m31") * half);
    let _: Quantity<dim!("m31")> = half.recip() * (unit!(1 "m32") / half);
    let _: Quantity<Length> = unit!(1 "m32").root::<32>();
    assert_eq!(unit!(2 "m16") / unit!(1 "m-16") * unit!(1 "m-32"), 2.0);
}

#[test]
fn fractional_powers_are_read_back_but_are_not_strict_ucum() {
    type Noise = Quantity<Quotient<Voltage, Sqrt<Frequency>>>;
    let noise: Noise = unit!(4 "V2/Hz").sqrt();
    assert_eq!(noise.to_string().parse(), Ok(noise));
    assert_eq!("2e9 nV/Hz^(1/2)".parse(), Ok(noise));
    assert_eq!(Noise::parse_lenient("2 V/√Hz"), Ok(noise));
    assert!("V/Hz^(1/2)".parse::<Unit>().is_err());
    assert_eq!(
        "1 mm^(1/2)".parse::<Quantity<Sqrt<Length>>>().unwrap().si_value(),
        0.031_622_776_601_683_79
    );
    assert_eq!("60 h^(-1/2)".parse::<Quantity<Sqrt<Frequency>>>().unwrap().si_value(), 1.0);
}

#[test]
fn an_exchange_rate_is_a_quotient_of_two_bases() {
    let rate: Quantity<Quotient<Dollar, Euro>> = 1.25 * Dollar::UNIT / Euro::UNIT;
    let price: Quantity<Quotient<Euro, Energy>> = Quantity::<Euro>::from_si(0.36) / unit!("kW.h");
    let bill: Quantity<Dollar> = rate * price * unit!(100 "kW.h");
    assert!((bill - 45.0 * Dollar::UNIT).abs() < 1e-12 * Dollar::UNIT);
    assert_eq!(
        Euro::UNIT * Pixels::UNIT * Memo::UNIT * Money::UNIT,
        Money::UNIT * Memo::UNIT * Pixels::UNIT * Euro::UNIT
    );
    assert_eq!(
        "0.36 EUR/(kW.h)".parse::<Quantity<Quotient<Euro, Energy>>>().unwrap().si_value(),
        1e-7
    );
}

#[test]
fn equal_symbols_never_merge_two_bases() {
    let rate = 20.0 * Peso::UNIT / Dollar::UNIT;
    assert!(!rate.dimension().is_dimensionless());
    assert_eq!(rate.to_string(), r#"20 "$"/"$""#);
    assert_eq!(rate.to_string().parse(), Ok(rate));
    assert_eq!(
        r#"20 "$"."$"-1"#.parse::<Quantity<Quotient<Peso, Dollar>>>().unwrap_err().kind(),
        ErrorKind::Ambiguous
    );
    assert!(Quantity::<Peso>::try_from(DynQuantity::from(Dollar::UNIT)).is_err());
    assert!(
        !(DynQuantity::from(Dollar::UNIT) / DynQuantity::from(Peso::UNIT))
            .unwrap()
            .dimension()
            .is_dimensionless()
    );

    macro_rules! twins {
        ($($module:ident)*) => {$(mod $module { ucum_core::base_dimension!(pub Twin, "tw"); })*};
    }
    twins!(a b);
    assert_eq!((a::Twin::UNIT / b::Twin::UNIT).dimension().terms().count(), 2);
}

#[test]
fn a_symbol_that_ucum_has_is_quoted() {
    let speed = unit!(3 "m") / Month::UNIT;
    assert_eq!(speed.to_string(), r#"3 m/"m""#);
    assert_eq!(speed.to_string().parse(), Ok(speed));
    assert!("1 m".parse::<Quantity<Month>>().is_err());
}

#[test]
fn built_in_bases_print_and_parse() {
    assert_eq!((2.0 * Money::UNIT / Pixels::UNIT.powi::<2>()).to_string(), "2 XAU/px2");
    assert_eq!("3 memo".parse(), Ok(3.0 * Memo::UNIT));
    assert_eq!(Quantity::parse_lenient("12 Mpx"), Ok(12e6 * Pixels::UNIT));
    assert_eq!(
        DynQuantity::from(Pixels::UNIT).to_string().parse::<DynQuantity>().unwrap().dimension(),
        DynDimension::of::<Pixels>()
    );
    assert!("px".parse::<Unit>().is_err() && "XAU".parse::<Unit>().is_err());
}

#[test]
fn a_catalogue_leads_to_a_declared_base_s_type() {
    let mut catalogue = Catalogue::new();
    catalogue.add_base(Base::of::<Euro>()).unwrap();
    assert_eq!(catalogue.parse_quantity("5 EUR").unwrap().try_into(), Ok(5.0 * Euro::UNIT));
    assert_eq!(Quantity::parse_lenient("6 EUR per hour"), Ok(Euro::UNIT / unit!(600 "s")));
    assert_ne!(Base::named("EUR").unwrap(), Base::of::<Euro>());
}

#[test]
fn a_pow_written_by_hand_is_the_product_that_it_spells() {
    use ucum_core::{DynDimension, Pow};
    let flow = Quantity::<Pow<Length, 2, Velocity>>::from_si(2.0);
    assert_eq!((flow.to_string(), flow.simplify()), ("2 m3/s".into(), unit!(2 "m3/s")));
    assert_eq!(flow * unit!(3 "s"), unit!(6 "m3"));
    assert_eq!(DynDimension::of::<Pow<Time, 1, Pow<Mass, 1, Velocity>>>().code(), "ML");
    assert_eq!(Quantity::<Pow<Time, 0, Mass>>::from_si(1.0).to_string(), "1 kg");
}
