//! Uses the macros through a crate that re-exports them, with no dependency on `ucum-core`.

facade::base_dimension!(Credit, "cr");
facade::kind!(Flour, "kg{flour}");

facade::vocabulary! {
    mod bakery {
        "cr" = crate::Credit;
        "fee" = 2 facade::Credit;
        "sack" = 25 crate::Flour;
    }
}

#[deny(warnings)]
#[facade::generic]
fn harmonic_mean<D: facade::Dimension>(
    a: facade::Quantity<D>,
    b: facade::Quantity<D>,
) -> facade::Quantity<D> {
    2.0 * a * b / (a + b)
}

fn main() {
    let [short, long]: [facade::Quantity<facade::md::dim!("m")>; 2] =
        facade::md::unit!([1, 4] "nm");
    assert_eq!(facade::geometric_mean(short, long).to_string(), "2 nm");
    assert_eq!(facade::md::in_unit!(harmonic_mean(short, long), "pm").value(), 1600.0);

    let steps = 2.0;
    let walked: facade::Quantity<facade::dim!("km")> =
        steps * facade::STEP + facade::unit!(steps "[ft_i]") * 0.0;
    assert_eq!(facade::in_unit!(walked, "cm").to_string(), "150 cm");
    let _: facade::Scaled<facade::scale!("mV"), u16> = facade::unit!(7700u16 "mV");

    // One name and one symbol, from two crates: two bases, and one type in either order.
    let mixed: facade::Quantity<facade::Product<Credit, facade::Credit>> =
        facade::FEE * Credit::UNIT;
    assert_eq!(mixed, Credit::UNIT * facade::FEE);
    assert_eq!((facade::FEE / Credit::UNIT).to_string(), "2 cr/cr");
    #[cfg(feature = "text")]
    assert_eq!(mixed.dimension().terms().count(), 2);

    // In the facade's vocabulary `crate` is the facade, and in ours it is this crate.
    assert_eq!(facade::shop::unit!(0.002 "kcr/stride"), facade::FEE / facade::STEP);
    #[cfg(feature = "text")]
    assert_eq!(facade::shop::catalogue().read("2 cr"), Ok(facade::FEE));
    assert_eq!(bakery::unit!(1 "fee/cr"), facade::FEE / Credit::UNIT);
    assert_eq!(bakery::unit!(2 "sack").to_string(), "50 kg{flour}");
    assert_eq!(facade::everyday::in_unit!(walked, "m" + "cm").to_string(), "1 m 50 cm");
    assert_eq!((walked / facade::unit!(1 "ms")).human().to_string(), "1.5 km/s");
    assert_eq!(facade::in_unit!(walked * walked, "m2").human().to_string(), "2.25 m²");
}

#[cfg(feature = "mistake")]
fn read() {
    type Length = facade::Quantity<facade::dim!("m")>;
    let _ = "5 m".parse::<Length>();
    let _ = Length::parse_lenient("5 m");
    bakery::catalogue();
}
