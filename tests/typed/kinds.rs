//! Kinds: bases that stand for another dimension.

use ucum_core::kinds::*;
use ucum_core::prelude::*;
use ucum_core::{DynDimension, DynQuantity, ErrorKind, WithoutKind};

ucum_core::kind!(Co2, "kg{CO2}");
ucum_core::kind!(Methane, "kg{CH4}");
ucum_core::kind!(Strain, "{strain}");
base_dimension!(Euro, "EUR");

/// The text of one of a dimension's unit, which must read back.
fn unit_of<D: Dimension>() -> String {
    let one = Quantity::<D>::from_si(2.0);
    let text = one.to_string();
    assert_eq!(text.parse(), Ok(one), "{text}");
    assert_eq!(Quantity::parse_lenient(&one.human().to_string()), Ok(one), "{text}");
    assert_eq!(DynQuantity::from(one).to_string(), text);
    assert_eq!(DynQuantity::from(one).try_into(), Ok(one));
    assert_eq!(DynDimension::of::<D>(), DynDimension::of::<WithoutKind<D>>());
    text[2..].into()
}

#[test]
fn a_kind_is_written_as_ucum_with_its_mark() {
    assert_eq!(unit_of::<Quotient<EquivalentDose, Time>>(), "Sv/s");
    assert_eq!(unit_of::<Quotient<EquivalentDose, AbsorbedDose>>(), "Sv/Gy");
    assert_eq!(unit_of::<Quotient<Radioactivity, Volume>>(), "Bq/m3");
    assert_eq!(unit_of::<Quotient<Co2, Energy>>(), "kg{CO2}/J");
    assert_eq!(unit_of::<Quotient<Co2, Mass>>(), "kg{CO2}/kg");
    assert_eq!(unit_of::<Quotient<Co2, Methane>>(), "kg{CO2}/kg{CH4}");
    assert_eq!(unit_of::<Quotient<Euro, Co2>>(), "EUR/kg{CO2}");
    assert_eq!(unit_of::<Powi<Co2, 2>>(), "kg2{CO2}");
    assert_eq!(unit_of::<ApparentPower>(), "V.A{apparent}");
    assert_eq!(unit_of::<Quotient<Power, ReactivePower>>(), "W/(V.A{reactive})");
    assert_eq!(unit_of::<Quotient<Strain, Time>>(), "{strain}/s");
    assert_eq!(unit_of::<Sqrt<AbsorbedDose>>(), "Gy^(1/2)");
}

#[test]
fn a_kind_gives_its_dimension_back_at_any_power() {
    const DOSE: Quantity<AbsorbedDose> = unit!(4 "Gy");
    assert_eq!((DOSE * unit!(2 "kg")).without_kind(), unit!(8 "J"));
    assert_eq!(DOSE.sqrt().without_kind(), unit!(2 "m/s"));
    assert_eq!(DOSE.sqrt().recip().without_kind(), unit!(0.5 "s/m"));
    assert_eq!(DOSE.pow_ratio::<3, 2>().without_kind(), unit!(8 "m3/s3"));
    assert_eq!((Euro::UNIT / Co2::UNIT).without_kind(), Euro::UNIT / unit!("kg"));
    let active = (5.0 * ApparentPower::UNIT).without_kind().powi::<2>()
        - (3.0 * ReactivePower::UNIT).without_kind().powi::<2>();
    assert_eq!(active.sqrt(), unit!(4 "W"));
}

#[test]
fn reading_takes_a_kinds_own_mark_or_none() {
    fn check<D: Dimension>(taken: &[&str], refused: &[&str]) {
        for text in taken {
            assert_eq!(Quantity::<D>::parse_lenient(text).map(|q| q.si_value()), Ok(2.0), "{text}");
        }
        for text in refused {
            let error = Quantity::<D>::parse_lenient(text).unwrap_err();
            assert_eq!(error.kind(), ErrorKind::Incommensurable, "{text}");
            assert!(error.message().contains("another kind"), "{error}");
        }
    }
    check::<EquivalentDose>(&["2 Sv", "200 rem", "2 J/kg", "2 Sv{skin}"], &["2 Gy", "200 RAD"]);
    check::<AbsorbedDose>(&["2000 mGy", "200 rad"], &["2 Sv"]);
    check::<Quotient<EquivalentDose, AbsorbedDose>>(&["2 Sv/Gy", "2"], &["2 Gy/Sv"]);
    check::<Radioactivity>(&["2 Bq", "2 /s"], &["2 Bd"]);
    check::<ApparentPower>(&["0.002 kVA", "2 W"], &["2 var"]);
    check::<ReactivePower>(&["0.002 kvar"], &["2 VA", "2 V.A{apparent}"]);
    check::<Co2>(&["2 kg", "0.002 t{CO2}"], &["2 kg{CH4}", "2 kg{co2}"]);
    check::<Quotient<Co2, Mass>>(&["2 kg{CO2}/kg{fuel}", "2 kg/kg{fuel}"], &["2 kg/kg{CO2}"]);
    check::<Quotient<Co2, Methane>>(&["2 kg{CO2}/kg"], &["2 kg{CH4}/kg{CO2}"]);
    assert!("2 Gy".parse::<Quantity<EquivalentDose>>().is_err());
    assert_eq!("2 Gy".parse(), Ok(unit!(2 "J/kg")));
}

#[test]
fn people_see_a_kind_in_its_own_unit() {
    assert_eq!(unit!(370 "MBq").human().to_string(), "370 MBq");
    assert_eq!((0.25 * Co2::UNIT).human().to_string(), "250 g{CO2}");
    let count = unit!(1500u16 "uSv");
    assert_eq!([count.to_string(), count.human().to_string()], ["1500 uSv", "1.5 mSv"]);
    assert_eq!(count.to_string().parse(), Ok(count));
    assert_eq!(DynQuantity::from(count).to_string(), "1500 uSv");
    assert_eq!(count.without_kind(), unit!(1500u16 "uJ/kg"));
    assert_eq!(unit!(5u8 "g").with_kind::<Co2>().to_string(), "5 g{CO2}");
    assert_eq!(unit!(5u8 "kW").with_kind::<ApparentPower>().to_string(), "5 kV.A{apparent}");
    let rate = unit!(7u8 "mSv/h");
    assert_eq!(rate.to_string().parse(), Ok(rate));
}
