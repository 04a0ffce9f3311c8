//! Quantities in unit systems.

use crate::support::random::Random;
use crate::support::{assert_close, run_program};
use ucum_core::constants::{BOLTZMANN, ELECTRON_MASS, GRAVITATION, SPEED_OF_LIGHT};
use ucum_core::{DynQuantity, everyday, prelude::*, series, uncertain::Uncertain};

ucum_core::system! { pub mod md { bases "nm", "ps", "u"; } }
ucum_core::system! { pub mod galaxy { "Msun" = 1.98841e30 "kg"; bases "kpc", "Myr", "Msun"; } }
ucum_core::system! { pub mod natural { bases "GeV"; one "[c]", "[h]/(2.[pi])"; } }
ucum_core::system! { pub mod metal { bases "Å", "eV", "u"; } }
ucum_core::system! { pub mod molar { bases "nm", "ps", "kJ/mol"; } }
ucum_core::system! { pub mod cgs { bases "cm", "g", "s"; } }
ucum_core::system! {
    pub mod argon {
        "sigma" = 3.405 "Å"; "epsilon" = 119.8 "[k].K"; "m0" = 39.948 "u";
        bases "sigma", "epsilon", "m0";
        one "[k]";
    }
}

/// UCUM's dalton and parsec, and SI's electronvolt and ħc.
const DALTON: f64 = 1.660_539_066_6e-27;
const KILOPARSEC: f64 = 3.085_678e19;
const ELECTRONVOLT: f64 = 1.602_176_634e-19;
const HBAR_C_IN_GEV_FM: f64 = 0.197_326_980_459_302_5;

#[test]
fn an_atom_s_kinetic_energy_fits_f32() {
    let mass: Quantity<md::Mass, f32> = md::unit!(39.948f32 "u");
    let momentum = mass * md::unit!(400f32 "m/s");
    let kinetic: Quantity<md::Energy, f32> = momentum * momentum / (2.0 * mass);
    assert_eq!(format!("{:.1}", md::in_unit!(kinetic, "meV")), "33.1 meV");
    assert_eq!(
        (mass.value_in(md::unit!(1f32 "u")), md::unit!(400f32 "m/s").to_string()),
        (39.948, "0.4 nm/ps".into())
    );

    let joules: Quantity<Energy> = kinetic.to_si();
    assert_close(joules.si_value(), 0.5 * 39.948 * DALTON * 400.0 * 400.0, 3e-7);
    assert_eq!(joules.to_system(), kinetic);
    const K: Quantity<md::HeatCapacity, f32> = md::constant!(BOLTZMANN);
    assert_eq!(K.value_in(md::unit!(1f32 "u.nm2/ps2/K")), (1.380_649e-23 / DALTON / 1e6) as f32);
}

#[test]
fn the_sun_pulls_at_a_kiloparsec() {
    const G: Quantity<galaxy::dim!("N.m2/kg2"), f32> = galaxy::constant!(GRAVITATION);
    let pull = G * galaxy::unit!(1f32 "Msun") / galaxy::unit!(1f32 "kpc").powi::<2>();
    let pull: Quantity<Acceleration, f32> = pull.to_si();
    assert_close(pull.si_value().into(), 6.6743e-11 * 1.98841e30 / KILOPARSEC.powi(2), 3e-7);
}

#[test]
fn a_conversion_stays_in_range_on_the_way() {
    // The factor is 10⁵⁸, which is no `f32`, though both numbers are.
    let volume: Quantity<Volume, f32> = galaxy::unit!(1e-30f32 "kpc3").to_si();
    assert_close(volume.si_value().into(), 1e-30 * KILOPARSEC.powi(3), 2e-7);
    let back: Quantity<galaxy::Volume, f32> = unit!(1e60 "m3").to_system();
    assert_close(galaxy::in_unit!(back, "kpc3").value().into(), 1e60 / KILOPARSEC.powi(3), 2e-7);
}

#[test]
fn natural_units_take_a_length_for_a_time() {
    let range = natural::unit!(0.13957 "GeV").recip();
    assert_eq!(format!("{:.2}", natural::in_unit!(range, "fm")), "1.41 fm");
    let (metres, seconds): (Quantity<Length>, Quantity<Time>) = (range.to_si(), range.to_si());
    assert_close(metres.si_value(), HBAR_C_IN_GEV_FM / 0.13957 * 1e-15, 1e-15);
    assert_close((metres / seconds).si_value(), 299_792_458.0, 1e-15);
    let (_, _): (Quantity<natural::Length>, Quantity<natural::Time>) = (range, range);
    assert_eq!(natural::unit!(2 "GeV").recip().to_string(), "0.5 /GeV");

    let electron: Quantity<natural::Energy> = natural::constant!(ELECTRON_MASS);
    assert_close(natural::in_unit!(electron, "keV").value(), 510.998_950_69, 1e-10);
    assert_eq!(
        (natural::constant!(SPEED_OF_LIGHT), natural::unit!(149_896_229 "m/s")),
        (1.0.into(), 0.5.into())
    );
    assert_eq!(natural::to_si(natural::unit!(0.5 "[c]")), unit!(149_896_229 "m/s"));
    assert_eq!(natural::to_system::<f64, _, _>(SPEED_OF_LIGHT), 1.0);
}

#[test]
fn any_independent_units_are_bases() {
    let time: Quantity<metal::Time> =
        (metal::unit!(1 "u") / metal::unit!(1 "eV")).sqrt() * metal::unit!(1 "Å");
    assert_close(metal::in_unit!(time, "fs").value(), (DALTON / ELECTRONVOLT).sqrt() * 1e5, 1e-15);
    assert_eq!(time.to_string(), "1 Å.u^(1/2)/eV^(1/2)");
    assert_eq!(molar::unit!(2500 "J/mol").to_string(), "2.5 kJ/mol");
    assert_eq!(cgs::unit!(1 "N").to_string(), "100000 cm.g/s2");
    // In reduced units a temperature is an energy, and 20 °C is a point on that scale.
    assert_eq!(argon::unit!(239.6 "K"), argon::unit!(2 "epsilon"));
    let room: Point<argon::Temperature> = argon::unit!(20 "Cel");
    assert_eq!(
        (room.to_string(), argon::in_unit!(room, "Cel").value()),
        (format!("{} epsilon", 29_315.0 / 11_980.0), 20.0)
    );
    assert_close(room.to_si::<Temperature, f64>().celsius(), 20.0, 1e-14);
}

#[test]
fn what_a_system_does_not_rescale_stays_outside_it() {
    let _: (Quantity<Temperature>, Quantity<Time>, Quantity<Angle>) =
        (md::unit!(1 "K"), cgs::unit!(1 "s"), md::unit!(1 "deg"));
    let _: (Point<Temperature>, Quantity<ucum_core::kinds::AbsorbedDose>) =
        (md::unit!(1 "Cel"), md::unit!(1 "Gy"));
    assert_eq!(
        (md::unit!(3 "dB"), md::unit!(5u8 "nm"), md::unit!(2 "psig")),
        (unit!(3 "dB"), unit!(5u8 "nm"), everyday::unit!(2 "psig"))
    );
    assert_eq!(md::unit!(1 "nm") / md::unit!(5 "Å"), 2.0);
    let turning: Quantity<md::AngularVelocity> = md::unit!(0.25 "THz").to_angular_velocity();
    assert_eq!(
        ((turning * md::unit!(1 "ps")).sin(), turning.to_frequency()),
        (1.0, md::unit!(250 "GHz"))
    );
    let rate: Quantity<md::dim!("Gy/s")> = md::unit!(2 "Gy/ps");
    assert_eq!((rate * md::unit!(3 "ps"), rate.to_string()), (unit!(6 "Gy"), "2 Gy/ps".into()));
}

#[test]
fn a_product_with_an_si_quantity_names_both() {
    let way = unit!(500 "m/s") * md::unit!(4 "ps");
    assert_eq!(way.to_string(), "2000 ps.m/s");
    assert_eq!((way.to_system(), way.to_si()), (md::unit!(2 "nm"), unit!(2 "nm")));
    assert_eq!("2 nm".parse(), Ok(way));
}

#[test]
fn variables_arrays_and_uncertain_values_take_the_system() {
    let (x, narrow) = (15.0, 250f32);
    assert_eq!(
        (md::unit!(x "Å"), md::unit!(narrow "fs"), md::unit!(x "Å", exact)),
        (md::unit!(1.5 "nm"), md::unit!(0.25f32 "ps"), md::unit!(1.5 "nm"))
    );
    assert_eq!(md::unit!([1, 2] "nm"), [md::unit!(10 "Å"), md::unit!(20 "Ao", by_the_letter)]);
    let bond: Quantity<md::Length, Uncertain> = md::unit!(1.54 +- 0.02 "Å");
    assert_eq!(
        (bond.to_string(), md::in_unit!(bond, "pm").to_string()),
        ("0.1540 ± 0.0020 nm".into(), "154.0 ± 2.0 pm".into())
    );
    let metres: Quantity<Length, Uncertain> = bond.to_si();
    assert_close(metres.deviation().unwrap().si_value(), 2e-12, 1e-15);
    assert_close(metres.correlation(bond).unwrap(), 1.0, 1e-15);
    let sweep: Vec<_> =
        series::steps(md::unit!(0.1 "nm")..=md::unit!(3 "Å"), md::unit!(100 "pm")).collect();
    assert_eq!(sweep, md::unit!([0.1, 0.2, 0.3] "nm"));
    assert_eq!(md::in_unit!(md::unit!(1500 "nm"), "nm" | "um").to_string(), "1.5 um");
}

ucum_core::system! {
    pub mod rounded {
        assume Imperial;
        "Msun" = 2e30 "kg"; "yr" = 360 "d"; metric "gap" = 3 "mm"; "tick" = 5 "/s"; alias "M" = "m"; alias "bar" = "12.5 kg"; alias "beat" = "/min";
        bases "km", "h", "Msun";
    }
}

#[test]
fn everyday_text_is_read_with_the_system_s_words_before_the_table_s() {
    macro_rules! reads {
        ($($text:literal => $value:expr,)*) => {$(
            assert_eq!(Quantity::parse_lenient($text), Ok($value), "{}", $text);
            assert_eq!(ucum_core::Catalogue::new().read($text), Ok($value), "{}", $text);
        )*};
    }
    reads! {
        "1 Msun/m3" => rounded::unit!(2e30 "kg/m3"),
        "1 Myr" => rounded::unit!(360e6 "d"),
        "360 d" => rounded::unit!(0.001 "kyr"),
        "1 Msun per s" => rounded::unit!(2e30 "kg/s"),
        "2 kgap" => rounded::unit!(6 "m"),
        "1 gap2" => rounded::unit!(9 "mm2"),
        "2 tick" => rounded::unit!(10 "/s"),
        "1 kg/tick" => rounded::unit!(0.2 "kg.s"),
        "2 bar" => rounded::unit!(25 "kg"),
        "25 kg" => rounded::unit!(2 "bar"),
        "3 M/s" => rounded::unit!(3 "m/s"),
        "6 kg/beat" => rounded::unit!(360 "kg.s"),
        "1 gal" => rounded::unit!(4.54609 "L"),
        "2 sigma/ps" => argon::unit!(681 "m/s"),
    }
    assert!(Quantity::<rounded::Mass>::parse_lenient("1 kMsun").is_err());
    let spread =
        Quantity::<rounded::dim!("kg/s"), Uncertain>::parse_lenient("4 ± 1 Msun/s").unwrap();
    assert_eq!(spread.deviation(), Some(rounded::unit!(2e30 "kg/s")));
}

#[test]
fn a_column_reads_a_system_s_word_and_writes_a_unit_that_means_the_same_to_anyone() {
    use ucum_core::TableColumn;
    let ours = TableColumn::<Quantity<rounded::Mass>>::new("mass (Msun)").unwrap();
    assert_eq!(ours.read("3"), Ok(rounded::unit!(6e30 "kg")));
    let header = ours.header().to_string();
    assert_eq!(
        TableColumn::<Quantity<Mass>>::new(&header).unwrap().read("3"),
        Ok(unit!(6e30 "kg"))
    );
    assert_eq!(TableColumn::new(&header).unwrap().read("3"), Ok(rounded::unit!(3 "Msun")));
}

#[test]
fn what_is_printed_is_read_back_and_so_is_any_unit_of_the_dimension() {
    macro_rules! round_trips {
        ($($value:expr => $text:literal,)*) => {$(
            let value = $value;
            assert_eq!((value.to_string().as_str(), $text.parse(), Quantity::parse_lenient($text)), ($text, Ok(value), Ok(value)));
            assert_eq!(DynQuantity::from(value).try_into(), Ok(value));
        )*};
    }
    round_trips! {
        galaxy::unit!(3 "Msun/kpc3") => "3 Msun/kpc3",
        galaxy::unit!(0.1f32 "kpc/Myr") => "0.1 kpc/Myr",
        argon::unit!(0.7 "m0") => "0.7 \"m0\"",
        md::unit!(2.5 "u.nm2/ps2/K") => "2.5 nm2.u/(ps2.K)",
        natural::unit!(4 "GeV").powi::<-2>() => "0.0625 /GeV2",
    }
    assert_eq!(Quantity::parse_lenient("5 ft 6 in"), Ok(cgs::unit!(167.64 "cm")));
    assert_eq!(
        ("1.5(2) Ao".parse(), "1 ± 0.5 fm".parse()),
        (Ok(md::unit!(0.15 +- 0.02 "nm")), Ok(natural::unit!(1 +- 0.5 "fm")))
    );
    let read: Quantity<md::Length, Uncertain> = "1.5(2) Ao".parse().unwrap();
    assert_eq!(read.deviation(), Some(md::unit!(20 "pm")));
    assert_eq!(
        "1 ± 0.5 um".parse().ok(),
        ucum_core::interval::Interval::new(md::unit!(500 "nm")..=md::unit!(1500 "nm")).ok()
    );
    assert_eq!("1.98841e33 g".parse(), Ok(galaxy::unit!(1 "Msun")));
    assert_eq!(galaxy::catalogue().read("2 Msun/pc3"), Ok(galaxy::unit!(2e9 "Msun/kpc3")));
    assert_eq!(
        ("1 fm".parse(), "3 ns".parse()),
        (Ok(natural::unit!(1 "fm")), Ok(natural::unit!(3 "ns")))
    );
    assert!(
        "1 GeV".parse::<Quantity<natural::Length>>().is_err()
            && "1 ps".parse::<Quantity<md::Length>>().is_err()
    );
    assert_eq!(md::unit!(2 "nm2").human().to_string(), "2 nm²");
    assert_eq!(DynQuantity::from(galaxy::unit!(2 "Msun")).to_string(), "2 198841.10*25.kg");
}

#[test]
fn its_macros_work_by_any_path() {
    mod elsewhere {
        use super::md::{dim, unit};
        use ucum_core::Quantity;

        pub struct Wall(pub Quantity<dim!("nm")>, pub Quantity<crate::systems::md::dim!("ps")>);
        pub const WALL: Wall = Wall(unit!(1 "nm"), super::md::unit!(1 "ps"));
    }
    macro_rules! of {
        ($unit:literal) => { Quantity<md::dim!($unit)> };
    }
    let speed: of!("m/s") = elsewhere::WALL.0 / elsewhere::WALL.1;
    assert_eq!(speed, md::unit!(1 "km/s"));
}

#[test]
fn a_random_formula_in_a_random_system_agrees_with_si() {
    const FAMILIES: [&[&str]; 9] = [
        &["nm", "[in_i]", "kpc"],
        &["ps", "h", "wk"],
        &["u", "g", "[lb_av]"],
        &["eV", "kcal", "kJ/mol"],
        &["bar", "GPa"],
        &["km/h", "[c]"],
        &["mK", "[k]"],
        &["[e]", "mA", "kV"],
        &["[h]", "kN"],
    ];
    let (mut random, mut program) =
        (Random(33), String::from("#![allow(unused_parens)]\nuse ucum_core::prelude::*;\n"));
    let mut calls = String::new();
    for index in 0..16 {
        // Each of these sets of families is independent.
        let mechanical =
            *random.pick(&[[0, 1, 2], [0, 3, 2], [1, 3, 5], [4, 2, 1], [5, 8, 3], [0, 5, 4]]);
        let families = mechanical
            .into_iter()
            .chain([6, 7].into_iter().filter(|_| random.between(0, 1) == 0))
            .collect::<Vec<_>>();
        let lines: String = families
            .iter()
            .map(|&family| {
                let unit = random.pick(FAMILIES[family]);
                format!(
                    "{} {unit:?}; ",
                    if ["[c]", "[k]", "[h]", "[e]"].contains(unit) { "one" } else { "bases" }
                )
            })
            .collect();
        let mut formula = String::from("@unit!(1 \"1\")");
        for _ in 0..4 {
            let unit = random.pick(&FAMILIES);
            let operand = format!(
                "@unit!({}.5 {:?}, by_the_letter)",
                random.between(1, 99),
                random.pick(unit)
            );
            let power = random.pick(&["", "", ".recip()", ".powi::<2>().sqrt()"]);
            formula = format!(
                "({formula} {} ({operand} + 2.0 * {operand}){power})",
                random.pick(&["*", "/"])
            );
        }
        let (ours, theirs) =
            (formula.replace('@', &format!("s{index}::")), formula.replace('@', ""));
        program += &format!(
            "ucum_core::system! {{ mod s{index} {{ {lines} }} }}
             fn f{index}() {{
                 let si = {theirs};
                 let [_, back] = [si, s{index}::to_si({ours})];
                 assert!((back / si - 1.0).abs() < 1e-14, \"{{back}} is not {{si}} in {{}}\", {lines:?});
                 let [ours, there, read] = [{ours}, s{index}::to_system(si), {ours}.to_string().parse().unwrap()];
                 assert!((there / ours - 1.0).abs() < 1e-14 && read == ours, \"{{there}} is not {{ours}} in {{}}\", {lines:?});
             }}\n"
        );
        calls += &format!("f{index}();");
    }
    run_program("systems", &format!("{program}fn main() {{ {calls} }}"));
}
