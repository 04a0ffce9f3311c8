//! Dimensions as values, and the registry of their names.

use crate::support::random::Random;
use crate::{quantity, refused, unit};
use std::collections::HashSet;
use ucum_core::{Base, DynDimension, ErrorKind::*, Exponent, Force, Length};

fn dimension(code: &str) -> DynDimension {
    code.parse().unwrap()
}

#[test]
fn codes_normalize() {
    for (code, normal) in [
        ("TLM", "MLT"),
        ("L1", "L"),
        ("LL", "L2"),
        ("L0", "1"),
        ("1", "1"),
        ("L2M-1", "M-1L2"),
        ("Θ", "H"),
        ("JHNITCDALM", "MLADCTINHJ"),
        ("T-10/4", "T-5/2"),
        ("[IU]L-3", "L-3[IU]"),
    ] {
        assert_eq!(dimension(code).code(), normal);
    }
    for code in ["L-", "l", "", "X", "L^", "1L", "L1/", "L 2", " L", "L ", "[m]", "\"a b\""] {
        refused(code.parse::<DynDimension>(), Syntax, &[]);
    }
    refused("L99999999999".parse::<DynDimension>(), Limit, &[]);
    refused("L1/0".parse::<DynDimension>(), Domain, &[]);
    assert_eq!(dimension("MLT-2").powi(2).unwrap().code(), "M2L2T-4");
    assert_eq!(DynDimension::from_terms::<i16>([]).unwrap().code(), "1");
    assert_eq!(
        dimension("MT-2").terms().collect::<Vec<_>>(),
        [(Base::MASS, 1.into()), (Base::TIME, (-2).into())]
    );
}

#[test]
fn each_letter_has_a_position_and_a_unit() {
    let units = ["kg", "m", "rad", "By", "XAU", "s", "A", "mol", "K", "cd"];
    for (position, (letter, symbol)) in "MLADCTINHJ".chars().zip(units).enumerate() {
        let base = Base::from_letter(letter).unwrap();
        assert_eq!(
            (base.position(), base.letter(), base.symbol()),
            (Some(position), Some(letter), symbol)
        );
        assert_eq!(base.unit(), quantity(&format!("1 {symbol}")));
    }
}

#[test]
fn any_small_fraction_is_a_power() {
    let length = DynDimension::of::<Length>();
    assert_eq!([3 * &length, &length * 3, 3.0 * &length].map(|d| d.unwrap().code()), ["L3"; 3]);
    assert_eq!(
        [length.powf(0.2), length.powf(-1.0 / 3.0), length.sqrt(), length.cbrt()]
            .map(|d| d.unwrap().code()),
        ["L1/5", "L-1/3", "L1/2", "L1/3"]
    );
    refused(length.powf(f64::INFINITY), NotFinite, &[]);
    refused(length.powf(f64::NAN), NotFinite, &[]);
    refused(length.powf(std::f64::consts::PI), Domain, &["fraction"]);
    refused(length.powf(1e300), Limit, &[]);
    refused(length.powi(1_000_000).unwrap() * &length, Limit, &[]);
    refused(length.pow_ratio(1, 0), Domain, &[]);
}

#[test]
fn dimensions_form_a_group() {
    let mut random = Random(11);
    let others = [
        Base::named("EUR").unwrap(),
        Base::named("€").unwrap(),
        Base::of::<ucum_core::InternationalUnit>(),
        Base::of::<ucum_core::Pixels>(),
    ];
    let bases: Vec<Base> = "MLTIC".chars().filter_map(Base::from_letter).chain(others).collect();
    for _ in 0..1_000 {
        let power = |random: &mut Random| {
            Exponent::new(random.between(-6, 6), random.between(1, 5)).unwrap()
        };
        let [a, b, c] = [(); 3].map(|()| {
            DynDimension::from_terms((0..4).map(|_| (*random.pick(&bases), power(&mut random))))
                .unwrap()
        });
        let (p, q) = (power(&mut random), power(&mut random));
        assert_eq!(&a * &b, &b * &a);
        assert_eq!((&a * &b).unwrap() * &c, &a * (&b * &c).unwrap());
        assert_eq!(&a * a.recip(), Ok(DynDimension::default()));
        assert_eq!((&a * &b).unwrap().pow(p), a.pow(p).unwrap() * b.pow(p).unwrap());
        assert_eq!(a.pow(p).unwrap() * a.pow(q).unwrap(), a.pow(p.checked_add(q).unwrap()));
        assert_eq!(
            HashSet::from([
                dimension(&a.code()),
                dimension(&a.to_string()),
                ((&a * &b).unwrap() / &b).unwrap(),
                a
            ])
            .len(),
            1
        );
    }
}

#[test]
fn the_registry_leads_both_ways() {
    assert_eq!(dimension("MLT-2").name(), Some("Force"));
    assert_eq!(DynDimension::from_name("force"), Some(DynDimension::of::<Force>()));
    assert_eq!(DynDimension::from_name("mass concentration"), Some(unit("g%").dimension()));
    assert_eq!((dimension("M7").name(), DynDimension::from_name("Radioactivity")), (None, None));
    assert_eq!(dimension("M7").coherent_unit(), Ok(unit("kg7")));
    for named in DynDimension::all_named() {
        assert_eq!(named.coherent_unit().unwrap().dimension(), named);
        for name in named.synonyms().chain(named.name()) {
            assert_eq!(DynDimension::from_name(name).as_ref(), Some(&named), "{name}");
        }
    }
    assert_eq!(
        DynDimension::all_named().collect::<HashSet<_>>().len(),
        DynDimension::all_named().count()
    );
}

#[test]
fn dimensions_are_classified() {
    let classes = |d: &DynDimension| {
        [d.is_base(), d.is_derived(), d.is_simple(), d.is_composite(), d.is_si_dimensionless()]
    };
    assert_eq!(classes(&dimension("L")), [true, false, true, false, false]);
    assert_eq!(classes(&dimension("L2")), [false, true, true, false, false]);
    assert_eq!(classes(&dimension("LT-1")), [false, true, false, true, false]);
    assert!(
        ["deg", "rad", "sr", "%"].iter().all(|code| unit(code).dimension().is_si_dimensionless())
    );
}
