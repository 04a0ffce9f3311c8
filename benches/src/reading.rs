//! What the lenient reader costs beside the strict one, and the slowest texts within the limit.

use crate::run_time::time;
use crate::{least, row};
use std::hint::black_box;
use ucum_core::{Catalogue, Convention, DynQuantity, Force, Quantity, Torque, Unit, Velocity};

/// Everyday texts, and the same amounts in strict UCUM.
pub const EVERYDAY: [(&str, &str); 12] = [
    ("9.81 m/s²", "9.81 m/s2"),
    ("50 kilometres per hour", "50 km/h"),
    ("120 mmHg", "120 mm[Hg]"),
    ("37.5 °C", "37.5 Cel"),
    ("250 µg/mL", "250 ug/mL"),
    ("4.5 x10^9/L", "4.5 10*9/L"),
    ("3.2 kWh", "3.2 kW.h"),
    ("150 lbs", "150 [lb_av]"),
    ("2 kg m-2 s-1", "2 kg.m-2.s-1"),
    ("30 psi", "30 [psi]"),
    ("5 mg/dL", "5 mg/dL"),
    ("6 ft 9 in", "81 [in_i]"),
];

/// Its name, and whether it reads a text.
type Reader<'a> = (&'a str, &'a dyn Fn(&str) -> bool);

fn beside_strict(name: &str, [lenient, strict]: [f64; 2]) {
    row(
        name,
        format!("{lenient:.0} ns"),
        format!("strict: {strict:.0} ns"),
        format!("{:.1}×", lenient / strict),
    );
}

pub fn report() {
    let pair = |(everyday, strict): (&str, &str)| -> [f64; 2] {
        least(200, |i| match i {
            0 => time(&[everyday; 20], |text| {
                assert!(black_box(&DynQuantity::parse_lenient(text)).is_ok())
            }),
            _ => {
                time(&[strict; 20], |text| assert!(black_box(&text.parse::<DynQuantity>()).is_ok()))
            }
        })
    };
    let times = EVERYDAY.map(pair);
    beside_strict(
        "Read one of 12 everyday quantities",
        [0, 1].map(|i| times.iter().map(|pair| pair[i]).sum::<f64>() / 12.0),
    );
    let worst = (0..times.len())
        .max_by(|&a, &b| (times[a][0] / times[a][1]).total_cmp(&(times[b][0] / times[b][1])))
        .unwrap();
    beside_strict(&format!("The slowest of them, `{}`", EVERYDAY[worst].0), times[worst]);
    beside_strict(
        "Read `2.5 Nm` by its wanted dimension",
        least(200, |i| match i {
            0 => time(&["2.5 Nm"; 20], |text| {
                assert!(black_box(Quantity::<Torque>::parse_lenient(text)).is_ok())
            }),
            _ => time(&["2.5 N.m/rad"; 20], |text| {
                assert!(black_box(text.parse::<Quantity<Torque>>()).is_ok())
            }),
        }),
    );
    slowest();
}

/// Each shape of text is tried at several lengths, since a reader refuses the longest at once.
fn slowest() {
    let pieces = [
        ("1 °C/d", " d"),
        ("1 h^(1/999)", ".h^(1/999)"),
        ("1 eV^(998/999)", ".[pi]^(998/999)"),
        ("1 g", " g"),
        ("1 Mg", " Mg"),
        ("1 Mg", "/Mg"),
        ("1 m", "/F"),
        ("1 KG", " KG"),
        ("1 gal", "·gal"),
        ("1 lb^(1/999)", " kt^(1/999)"),
        ("1 [in_i]999", ".[pi]999.pc999"),
        ("1 Torr^9", " Torr^9"),
        ("1 m", " square kilometres"),
        ("1 ", "("),
        ("1 m", " "),
        ("1 m", "-1 m"),
        ("1", "7"),
        ("1 m", "/99999999999999999999999999999999999997"),
        ("1 \"a\"", ".\"qqqqq\""),
        ("1 m", ".ft"),
    ];
    let mut lab = Catalogue::new();
    lab.assume(Convention::Clinical);
    let readers: [Reader<'_>; 6] = [
        ("`parse`", &|text| text.parse::<DynQuantity>().is_ok()),
        ("typed `parse`", &|text| text.parse::<Quantity<Force>>().is_ok()),
        ("`Unit`'s `parse`", &|text| text[2..].parse::<Unit>().is_ok()),
        ("`parse_lenient`", &|text| DynQuantity::parse_lenient(text).is_ok()),
        ("typed `parse_lenient`", &|text| Quantity::<Velocity>::parse_lenient(text).is_ok()),
        ("`Catalogue::read`", &|text| lab.read::<Quantity<Velocity>>(text).is_ok()),
    ];
    let mut worst = (0.0, String::new());
    for (start, piece) in pieces {
        let most = (1_022 - start.len()) / piece.len();
        for (count, end) in [3, 7, 15, 31, 63, 127, most]
            .into_iter()
            .filter(|&count| count <= most)
            .flat_map(|count| [(count, ""), (count, " ?")])
        {
            let text = format!("{start}{}{end}", piece.repeat(count));
            for (name, read) in readers {
                let [nanoseconds] =
                    least(5, |_| time(&[text.as_str()], |text| _ = black_box(read(text))));
                if nanoseconds > worst.0 {
                    worst =
                        (nanoseconds, format!("`{start}` and {count} times `{piece}`, by {name}"));
                }
            }
        }
    }
    let [strict] =
        least(200, |_| time(&["mg/dL"; 100], |code| _ = black_box(&code.parse::<Unit>())));
    let ratio = format!("{:.0}×", worst.0 / strict);
    row(
        &format!("The slowest text found: {}", worst.1),
        format!("{:.0} µs", worst.0 / 1e3),
        format!("strict `mg/dL`: {strict:.0} ns"),
        ratio,
    );
}
