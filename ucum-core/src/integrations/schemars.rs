//! JSON Schemas of the stored forms. A schema gives their shape, and leaves the unit to be checked on reading.
//!
//! They also hold in OpenAPI 3.0, where `type` is one name. schemars rewrites a list only if it is one name and `null`.

use crate::decibels::{Extent, GainPer};
use crate::dimension::coherent;
use crate::number::OwnedElements;
use crate::origins::Origin;
use crate::stored::fields::{EXTENSIONS, UCUM_SYSTEMS};
use crate::typed::{point, scaled::code};
use crate::{
    Components, Dimension, DynDimension, DynQuantity, Float, Level, LevelScale, Point, Primitive,
    Quantity, Scale, Scaled, UcumDimension, Unit,
};
use alloc::borrow::Cow;
use alloc::format;
use alloc::vec::Vec;
use schemars::transform::AddNullable;
use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};

/// A number, or its digits as a string.
fn number() -> Schema {
    let digits = r"^\s*[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?\s*$";
    json_schema!({"anyOf": [{"type": "number"}, {"type": "string", "pattern": digits}]})
}

fn list(items: Schema, count: Option<usize>) -> Schema {
    match count {
        Some(count) => {
            json_schema!({"type": "array", "items": items, "minItems": count, "maxItems": count})
        }
        None => json_schema!({"type": "array", "items": items}),
    }
}

fn numbers<V: OwnedElements>() -> Schema {
    match V::FIXED {
        _ if V::FEW.is_some_and(|shape| shape.count() == 1) => number(),
        [rows, Some(1)] => list(number(), rows),
        [rows, columns] => list(list(number(), columns), rows),
    }
}

/// Only OpenAPI 3.0 needs `nullable`.
fn is_for_openapi(generator: &SchemaGenerator) -> bool {
    generator.settings().transforms.iter().any(|transform| transform.is::<AddNullable>())
}

/// `unit` is the one that the type writes, if it has just one.
fn measured(generator: &SchemaGenerator, value: Schema, unit: Option<&str>) -> Schema {
    let (name, or_null) = (
        json_schema!({"anyOf": [{"type": "string"}, {"type": "integer"}]}),
        json_schema!({"anyOf": [{"type": ["string", "null"]}, {"type": "integer"}]}),
    );
    let systems: Vec<Option<&str>> = UCUM_SYSTEMS.into_iter().map(Some).chain([None]).collect();
    let mut fields = json_schema!({"value": value, "unit": or_null, "code": or_null, "system": {"type": ["string", "null"], "enum": systems}, "comparator": {"type": ["string", "null"], "enum": [null]}});
    for extension in EXTENSIONS {
        fields.insert(extension.into(), true.into());
    }
    let named_by = |field: &str| json_schema!({"required": [field], "properties": {field: name}});
    let mut forms = alloc::vec![
        json_schema!({"type": "object", "properties": fields, "required": ["value"], "additionalProperties": false, "anyOf": [named_by("unit"), named_by("code")]}),
        json_schema!({"type": "string"}),
    ];
    // OpenAPI 3.0 cannot describe a tuple. This form is never written as JSON.
    if !is_for_openapi(generator) {
        forms.insert(1, json_schema!({"type": "array", "prefixItems": [value, name], "minItems": 2, "maxItems": 2}));
    }
    let description = match unit {
        Some(unit) => format!("A value with a UCUM unit that converts to `{unit}`."),
        None => "A value with a UCUM unit.".into(),
    };
    json_schema!({"description": description, "anyOf": forms})
}

fn interval(generator: &SchemaGenerator) -> Schema {
    let amount = measured(generator, number(), None);
    let mut bound = amount.clone().to_value();
    bound["anyOf"][0]["properties"]["comparator"] =
        json_schema!({"type": ["string", "null"], "enum": ["<", "<=", ">=", ">", null]}).to_value();
    let one_end = |end: &str| json_schema!({"required": [end]});
    let range = json_schema!({"type": "object", "properties": {"low": amount, "high": amount}, "anyOf": [one_end("low"), one_end("high")]});
    let forms =
        [json_schema!({"type": "string"}).to_value(), bound["anyOf"][0].take(), range.to_value()];
    json_schema!({"description": "A range, a bound or one amount, with UCUM units.", "anyOf": forms})
}

fn dimension() -> Schema {
    let exponent = json_schema!({"anyOf": [{"type": "integer"}, {"type": "string"}, list(json_schema!({"type": "integer"}), Some(2))]});
    json_schema!({"description": "The exponent of each base dimension.", "type": "object", "additionalProperties": exponent})
}

/// Each schema stands where it is used, since its description is for one dimension.
macro_rules! schemas {
    ($generator:ident; $([$($generics:tt)*] $ty:ty, $name:literal, $schema:expr;)*) => {$(
        impl<$($generics)*> JsonSchema for $ty {
            fn inline_schema() -> bool { true }
            fn schema_name() -> Cow<'static, str> { $name.into() }
            fn schema_id() -> Cow<'static, str> { core::any::type_name::<Self>().into() }
            #[allow(unused_variables, reason = "only some depend on the dialect")]
            fn json_schema($generator: &mut SchemaGenerator) -> Schema { $schema }
        }
    )*};
}

schemas! {
    generator;
    [D: Dimension, V: OwnedElements<Scalar: Float>] Quantity<D, V>, "Quantity", measured(generator, numbers::<V>(), Some(coherent::unit_of::<D>().0));
    [D: Dimension, V: Components, O: Origin<D>] Point<D, V, O>, "Point", measured(generator, numbers::<V>(), Some(point::unit_of::<D, O>().0));
    [D: Dimension, V: Float, S: LevelScale<D>] Level<D, V, S>, "Level", measured(generator, number(), Some(S::CODE.0));
    [D: Extent, V: Float] GainPer<D, V>, "GainPer", measured(generator, number(), Some(Self::unit().0));
    [S: Scale, V: Primitive] Scaled<S, V>, "Scaled", measured(generator, number(), Some(code::unit_of::<S>().0));
    [T: crate::interval::End] crate::interval::Interval<T>, "Interval", interval(generator);
    [] DynQuantity, "DynQuantity", measured(generator, number(), None);
    [] Unit, "Unit", json_schema!({"description": "A UCUM unit.", "type": "string"});
    [] DynDimension, "DynDimension", dimension();
    [] UcumDimension, "UcumDimension", dimension();
}

#[cfg(feature = "nalgebra")]
mod matrices {
    use super::{
        Cow, Dimension, JsonSchema, Schema, SchemaGenerator, Vec, json_schema, measured, number,
    };
    use crate::linear::{Matrix, Solvable, Space};
    use alloc::collections::BTreeMap;
    use alloc::string::{String, ToString};
    use nalgebra::DimName;
    use ucum_exact::display::printer;

    /// A map with a key for each place on an axis.
    fn along<A: Space>(each: impl Fn(usize) -> Schema) -> Schema {
        let places: BTreeMap<String, Schema> = (0..A::Size::DIM)
            .map(|index| (printer(|f| A::write_name(index, f)).to_string(), each(index)))
            .collect();
        let names: Vec<&String> = places.keys().collect();
        if A::IS_ONE {
            each(0)
        } else {
            json_schema!({"type": "object", "properties": places, "required": names, "additionalProperties": false})
        }
    }

    schemas! {
        generator;
        [R: Space, C: Space, D: Dimension, V: Solvable] Matrix<R, C, D, V>, "Matrix",
            along::<R>(|row| along::<C>(|column| measured(generator, number(), Some(Self::unit_at(row, column).0))));
    }
}

#[cfg(all(target_has_atomic = "64", any(feature = "std", feature = "libm")))]
mod uncertain {
    use super::{
        Cow, Dimension, JsonSchema, Origin, Point, Quantity, Schema, SchemaGenerator, json_schema,
    };
    use crate::uncertain::Uncertain;

    fn text() -> Schema {
        json_schema!({"description": "A value, its standard deviation and a UCUM unit, as in `9.81 ± 0.02 m/s2`.", "type": "string"})
    }

    schemas! {
        generator;
        [D: Dimension, const N: usize] Quantity<D, Uncertain<N>>, "UncertainQuantity", text();
        [D: Dimension, O: Origin<D>, const N: usize] Point<D, Uncertain<N>, O>, "UncertainPoint", text();
    }
}
