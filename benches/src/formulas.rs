//! Generates the source code whose build is timed.

use ucum_core::DynDimension;

/// Names that we share with uom, each with its unit as whippyunits writes it.
const QUANTITIES: [(&str, &str); 20] = [
    ("Mass", "kg"),
    ("Length", "m"),
    ("Time", "s"),
    ("ElectricCurrent", "A"),
    ("Area", "m^2"),
    ("Volume", "m^3"),
    ("Frequency", "Hz"),
    ("Velocity", "m/s"),
    ("Acceleration", "m/s^2"),
    ("Momentum", "kg*m/s"),
    ("Force", "N"),
    ("Pressure", "Pa"),
    ("Energy", "J"),
    ("Power", "W"),
    ("MassDensity", "kg/m^3"),
    ("ElectricCharge", "C"),
    ("ElectricPotential", "V"),
    ("ElectricalResistance", "V/A"),
    ("Capacitance", "F"),
    ("Inductance", "H"),
];

/// A library that formulas are written for.
#[derive(Clone, Copy)]
pub enum Library {
    Ours,
    /// Ours, in nanometres, picoseconds and daltons.
    OurSystem,
    /// Ours, with declared bases in the place of mass, length and time.
    OurBases,
    Uom,
    Whippyunits,
}

/// The same numbers below `bound` in every run.
fn draws(bound: usize) -> impl FnMut() -> usize {
    let mut state: u64 = 1;
    move || {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % bound
    }
}

/// Functions of the form `a * b / c * d / e + z`, on random quantities whose result has a name.
pub fn mixed(count: usize, library: Library) -> String {
    let dimensions = QUANTITIES.map(|(name, _)| DynDimension::from_name(name).unwrap());
    let ty = |index: usize| match library {
        Library::Ours => format!("Quantity<{}>", QUANTITIES[index].0),
        Library::OurSystem => format!("Quantity<md::{}>", QUANTITIES[index].0),
        Library::OurBases => format!("Quantity<D{index}>"),
        Library::Uom => QUANTITIES[index].0.into(),
        Library::Whippyunits => format!("T{index}"),
    };
    let mut draw = draws(QUANTITIES.len());
    let signatures = std::iter::repeat_with(|| {
        let operands = [(); 5].map(|()| draw());
        let powers = operands
            .iter()
            .zip([1, 1, -1, 1, -1])
            .map(|(&index, power)| dimensions[index].powi(power).unwrap());
        let result = powers.reduce(|a, b| (a * b).unwrap())?;
        let ([a, b, c, d, e], z) =
            (operands.map(ty), ty(dimensions.iter().position(|known| *known == result)?));
        Some(format!("(a: {a}, b: {b}, c: {c}, d: {d}, e: {e}, z: {z}) -> {z}"))
    });
    let functions = signatures.flatten().take(count).enumerate();
    let header: String = match library {
        Library::Ours => "use ucum_core::prelude::*;\n".into(),
        Library::OurSystem => "use ucum_core::prelude::*;\nucum_core::system! { pub mod md { bases \"nm\", \"ps\", \"u\"; } }\n".into(),
        Library::OurBases => declared_bases(&dimensions),
        Library::Uom => "use uom::si::f64::*;\n".into(),
        Library::Whippyunits => (QUANTITIES.iter().enumerate())
            .map(|(index, (_, unit))| format!("type T{index} = whippyunits::qty!({unit});\n"))
            .collect(),
    };
    functions.fold(header, |all: String, (n, signature)| {
        all + &format!("pub fn f{n}{signature} {{ a * b / c * d / e + z }}\n")
    })
}

/// Three bases, and each of these dimensions with them in the place of mass, length and time.
fn declared_bases(dimensions: &[DynDimension]) -> String {
    let bases = "use ucum_core::prelude::*;\nbase_dimension!(pub M, \"M\"); base_dimension!(pub L, \"L\"); base_dimension!(pub T, \"T\");\n";
    dimensions.iter().enumerate().fold(bases.into(), |all: String, (index, dimension)| {
        let product =
            dimension.terms().fold("Dimensionless".into(), |product: String, (base, exponent)| {
                let name = base
                    .letter()
                    .filter(|letter| "MLT".contains(*letter))
                    .map_or("Current".into(), String::from);
                format!("Product<{product}, Powi<{name}, {exponent}>>")
            });
        all + &format!("pub type D{index} = {product};\n")
    })
}

/// Midpoint steps that are generic over two dimensions and the number, or the same for a voltage in time.
pub fn steppers(count: usize, is_generic: bool) -> String {
    let (attribute, generics) = if is_generic {
        ("#[generic]", "<X: Dimension, Y: Dimension, V: ucum_core::Float>")
    } else {
        ("", "")
    };
    let function = |n: usize| {
        format!(
            "{attribute} pub fn f{n}{generics}(slope: impl Fn(Quantity<Y, V>) -> Quantity<Quotient<Y, X>, V>, y: Quantity<Y, V>, h: Quantity<X, V>) -> Quantity<Y, V> {{
                 y + h * slope(y + 0.5 * h * slope(y))
             }}\n"
        )
    };
    let header =
        "use ucum_core::prelude::*;\npub type X = Time; pub type Y = Voltage; pub type V = f64;\n";
    header.to_owned() + &(0..count).map(function).collect::<String>()
}

pub fn literals(count: usize) -> String {
    let units =
        ["N", "km/h", "mg/dL", "[in_i]", "kW.h", "mmol/L", "deg", "kg.m2/s3", "mm[Hg]", "[IU]/L"];
    let mut draw = draws(100_000);
    let function = |n: usize| {
        format!(
            "pub fn f{n}() -> f64 {{ unit!({}.25 {:?}).si_value() }}\n",
            draw(),
            units[n % units.len()]
        )
    };
    "use ucum_core::prelude::*;\n".to_owned() + &(0..count).map(function).collect::<String>()
}

pub fn generic(operators: usize) -> String {
    let formula: String =
        [" * b", " / c", " * a", " / b", " * c"].iter().cycle().take(operators).copied().collect();
    format!(
        "use ucum_core::prelude::*;
         pub fn f<A: Dimension, B: Dimension, C: Dimension>(a: Quantity<A>, b: Quantity<B>, c: Quantity<C>) -> f64 {{ (a{formula}).si_value() }}"
    )
}

/// Literals in everyday spellings, or the same ones in strict UCUM.
pub fn spelled(count: usize, everyday: bool) -> String {
    let units = crate::reading::EVERYDAY.map(|pair| if everyday { pair.0 } else { pair.1 });
    // The last is a mixed form, which is no unit.
    let units: Vec<&str> =
        units[..units.len() - 1].iter().map(|text| text.split_once(' ').unwrap().1).collect();
    let path = if everyday { "ucum_core::everyday" } else { "ucum_core" };
    let functions = (0..count).map(|i| {
        format!("pub fn f{i}() -> impl Copy {{ unit!({i}.5 {:?}) }}\n", units[i % units.len()])
    });
    format!("use {path}::unit;\n{}", functions.collect::<String>())
}
