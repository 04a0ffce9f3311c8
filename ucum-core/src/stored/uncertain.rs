//! An uncertain value is stored as one string, which no plain quantity reads: its numbers, its unit, and then its sources.
//!
//! In a program, sources are numbered from zero. In a file, each number has the run's random offset added, and reading takes
//! that off again. So a run knows its own sources, another run's keep their stored numbers, and no two runs share one.

use super::TextSeed;
use crate::dimension::coherent;
use crate::error::{Error, ErrorKind};
use crate::origins::Origin;
use crate::spell::Code;
use crate::text::read::amounts::AmountReader;
use crate::typed::measured::{Layout, Measured};
use crate::typed::point;
use crate::uncertain::{Uncertain, read};
use crate::{Dimension, Point, Quantity};
use serde::de::DeserializeSeed;
use serde::{Deserialize, Deserializer, Serialize, Serializer, ser};
use ucum_exact::display::printer;

/// It stands between the unit and the sources.
const FROM: &str = " from ";

/// Whether the standard library has random numbers from the operating system here.
const HAS_RANDOMNESS: bool =
    cfg!(all(feature = "std", not(all(target_family = "wasm", target_os = "unknown"))));

/// It leaves the last four bits of a source's number alone, which tell the sources of correlated inputs apart.
fn offset_of_run() -> u64 {
    #[cfg(feature = "std")]
    if HAS_RANDOMNESS {
        use std::hash::{BuildHasher, RandomState};
        static RANDOM: std::sync::OnceLock<RandomState> = std::sync::OnceLock::new();
        // A forked process has its parent's random numbers.
        let process: u32 = if cfg!(unix) { std::process::id() } else { 0 };
        return RANDOM.get_or_init(RandomState::new).hash_one(process) << 4;
    }
    0
}

/// An uncertain quantity or point.
pub trait HoldsUncertain {
    /// Writes it, with its sources or without.
    fn write<Z: Serializer>(&self, keeps_sources: bool, serializer: Z) -> Result<Z::Ok, Z::Error>;
}

fn write<Z: Serializer, const N: usize>(
    number: &Uncertain<N>,
    unit: Code,
    keeps_sources: bool,
    serializer: Z,
) -> Result<Z::Ok, Z::Error> {
    if number.deviation().is_none() {
        return Err(ser::Error::custom(format_args!("{number} {unit} cannot be stored")));
    }
    let (amount, offset) =
        (super::writing::code::<Z>(&format_args!("{number:?} {unit}"))?, offset_of_run());
    serializer.collect_str(&printer(|f| {
        f.write_str(amount.as_str())?;
        for (index, (source, part)) in number.parts().iter().enumerate().filter(|_| keeps_sources) {
            write!(
                f,
                "{}{:016x}:{part:?}",
                if index == 0 { FROM } else { " " },
                source.wrapping_add(offset)
            )?;
        }
        Ok(())
    }))
}

/// A string without sources is a new source.
fn read<const N: usize>(stored: &str, layout: &Layout) -> Result<Uncertain<N>, Error> {
    let (amount, sources) =
        stored.split_once(FROM).map_or((stored, None), |parts| (parts.0, Some(parts.1)));
    let [value, deviation, size] =
        read::read(amount, &AmountReader::new(&layout.stored(None), None))?;
    let Some(sources) = sources else { return Ok(Uncertain::new(value, deviation)) };
    let (mut number, offset) = (Uncertain::<N>::new(value, 0.0), offset_of_run());
    for (count, source) in sources.split(' ').enumerate() {
        let parts = source.split_once(':').filter(|parts| parts.0.len() == 16);
        let Some((Ok(source), Ok(part))) =
            parts.map(|(source, part)| (u64::from_str_radix(source, 16), part.parse::<f64>()))
        else {
            let words = &[
                "a source of the uncertain value is malformed",
                "each is 16 hexadecimal digits, a colon and a number",
            ];
            return Err(Error::fixed(ErrorKind::Syntax, words));
        };
        if count == N {
            let message = format_args!("the uncertain value has more than {N} sources");
            return Err(Error::new(
                ErrorKind::Limit,
                &message,
                &"read it into an `Uncertain` with more room, such as `Uncertain<64>`",
            ));
        }
        number.add_source(source.wrapping_sub(offset), part * size);
    }
    let agrees = |found: f64| (found - deviation).abs() <= 1e-12 * deviation;
    let words = &[
        "the sources of the uncertain value do not add up to its deviation",
        "if you have edited it, delete `from` and what follows, and it is read as independent",
    ];
    number
        .deviation()
        .is_some_and(agrees)
        .then_some(number)
        .ok_or(Error::fixed(ErrorKind::Domain, words))
}

macro_rules! stored {
    ($([$($generics:tt)*] $ty:ty, $plain:ty, $new:path, |$own:ident| $held:expr, $unit:expr;)*) => {$(
        impl<$($generics)*, const N: usize> HoldsUncertain for $ty {
            fn write<Z: Serializer>(&self, keeps_sources: bool, serializer: Z) -> Result<Z::Ok, Z::Error> {
                let $own = self;
                write(&$held, $unit, keeps_sources, serializer)
            }
        }

        impl<$($generics)*, const N: usize> Serialize for $ty {
            fn serialize<Z: Serializer>(&self, serializer: Z) -> Result<Z::Ok, Z::Error> {
                const {
                    assert!(
                        HAS_RANDOMNESS,
                        "storing an uncertain value's sources needs `std` and its random numbers; to store it without them, use `ucum_core::stored::independent`"
                    );
                }
                self.write(true, serializer)
            }
        }

        impl<'de, $($generics)*, const N: usize> Deserialize<'de> for $ty {
            fn deserialize<Z: Deserializer<'de>>(deserializer: Z) -> Result<Self, Z::Error> {
                let read = |text: &str| read(text, &<$plain>::LAYOUT).map($new);
                TextSeed("a string such as \"9.81 ± 0.02 m/s2\"", read).deserialize(deserializer)
            }
        }
    )*};
}

stored! {
    [D: Dimension] Quantity<D, Uncertain<N>>, Quantity<D>, Quantity::holding, |quantity| quantity.value, coherent::unit_of::<D>();
    [D: Dimension, O: Origin<D>] Point<D, Uncertain<N>, O>, Point<D, f64, O>, Point::holding, |point| point.0.value, point::unit_of::<D, O>();
}
