//! The spellings of real tables and datasheets, and the advice for those that are refused.

use crate::support::assert_close;
use crate::{quantity, refused};
use ucum_core::prelude::*;
use ucum_core::{Catalogue, Convention, DynQuantity, Error, ErrorKind::*};

fn read(text: &str) -> Result<DynQuantity, Error> {
    DynQuantity::parse_lenient(text)
}

#[test]
fn a_trials_counts_and_a_waters_units_are_read() {
    let mut lab = Catalogue::new();
    lab.assume(Convention::Clinical);
    for (text, code) in [
        ("2 GI/L", "2 10*9/L"),
        ("2 TI/L", "2 10*12/L"),
        ("2 MILL/uL", "2 10*6/uL"),
        ("2 micromol/L", "2 umol/L"),
        ("2 nanomol/l", "2 nmol/L"),
        ("2 NTU", "2 [NTU]"),
        ("2 FNU", "2 [FNU]"),
        ("2 MET", "7 mL/min/kg"),
        ("2 PiB", "2251799813685248 By"),
        ("2 EiB", "2097152 TiBy"),
        ("2 ZB", "2e21 By"),
        ("2 GeV/c^2", "2 GeV/[c]2"),
        ("2 MeV/c", "2 MeV/[c]"),
    ] {
        assert_eq!(
            (read(text), lab.parse_quantity(text)),
            (Ok(quantity(code)), Ok(quantity(code)))
        );
    }
}

#[test]
fn the_units_of_stars_and_atoms_have_their_published_values() {
    assert_eq!(Quantity::parse_lenient("1 Lsun"), Ok(unit!(3.828e26 "W")));
    assert_eq!(Quantity::parse_lenient("1 hartree"), Ok(unit!(4.359744722206e-18 "J")));
    assert_eq!(Quantity::parse_lenient("1 bohr"), Ok(unit!(5.29177210544e-11 "m")));
    let sun = Quantity::<Mass>::parse_lenient("1 Msun").unwrap();
    assert_close(sun.si_value(), 1.3271244e20 / 6.6743e-11, 1e-15);
    let dipole = Quantity::<dim!("C.m")>::parse_lenient("1 debye").unwrap();
    assert_close(dipole.si_value(), 1e-21 / 299792458.0, 1e-15);
}

#[test]
fn advice_never_leads_to_an_unrelated_unit() {
    for (text, wrong, right) in [
        ("128Mi", "mile", "bytes"),
        ("1 mg/l NH4", "henry", "braces"),
        ("1 mg/L Pb", "byte", "braces"),
        ("1 kg PO4", "poise", "braces"),
    ] {
        let error = refused(read(text), UnknownUnit, &[right]);
        assert!(!error.to_string().contains(wrong), "{error}");
    }
    assert_eq!(Quantity::parse_lenient("2 Mi"), Ok(unit!(2 "[mi_i]")));
    refused(read("1 W KG-1"), UnknownUnit, &["`kg`"]);
}

#[test]
fn what_follows_as_is_a_basis() {
    ucum_core::kind!(Nitrogen, "kg{as_N}");
    ucum_core::kind!(Nitrate, "kg{as_NO3}");
    let code = |text| read(text).unwrap().to_string();
    assert_eq!(code("5 mg/l as N"), "5 mg/l{as_N}");
    assert_eq!(code("5mg/L AS CaCO3"), "5 mg/L{as_CaCO3}");
    assert_eq!(code("5 kg as P2O5/ha"), "5 kg{as_P2O5}/har");
    assert_eq!(code("5 mg L-1 as NO3-N"), "5 mg.L-1{as_NO3-N}");
    assert_eq!(read("5 as"), Ok(quantity("5e-18 s")));
    let words = Catalogue::new();
    assert_eq!(words.convert(5.0, "mg/l as N", "ug/L as N"), Ok(5000.0));
    refused(words.convert(5.0, "mg/l as N", "mg/l as NO3"), Incommensurable, &["as_NO3"]);
    for text in ["5 mg/l as N", "5 mg as N/l", "5 mg/L{as_N}"] {
        let nitrogen = Quantity::<Quotient<Nitrogen, Volume>>::parse_lenient(text);
        assert_eq!(nitrogen, Ok(unit!(5 "mg/L").with_kind()));
        let nitrate = Quantity::<Quotient<Nitrate, Volume>>::parse_lenient(text);
        refused(nitrate, Incommensurable, &["another kind"]);
    }
    assert!(Quantity::<Quotient<Nitrate, Nitrogen>>::parse_lenient("2 g{as_N}/g{as_NO3}").is_err());
}
