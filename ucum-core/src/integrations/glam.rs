//! `glam`'s vectors of two and three floats.

use super::foreign::{on_the_left, write_list};
use crate::number::{Precision, Value};
use crate::typed::quantity::Quantity;
use crate::typed::quantity::vector::vector;
use core::fmt;
use core::ops::{Div, Mul};
use glam::{DVec2, DVec3, Vec2, Vec3, Vec3A};

macro_rules! vectors {
    ($($ty:ident $float:ident $count:tt)*) => {$(
        impl Value for $ty {
            fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write_list(f, self.to_array().into_iter())
            }
        }

        #[diagnostic::do_not_recommend]
        impl Precision for $ty {
            type Float = $float;
        }

        on_the_left!([] $ty, $float => $ty);
        vector!($ty, $float, $count, Self::ZERO);
    )*};
}

vectors!(Vec2 f32 2 Vec3 f32 3 Vec3A f32 3 DVec2 f64 2 DVec3 f64 3);
