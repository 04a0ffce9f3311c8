//! `glam`'s vectors of two and three floats, and its quaternions. Each version has a feature.

use super::foreign::{on_the_left, rotates};
use crate::number::vector::{Coordinates, Normed, crosses, vector};
use crate::number::{Elements, OwnedElements, Precision, Shape, Value};
use crate::typed::quantity::Quantity;
use core::fmt;
use core::ops::{Div, Mul};

macro_rules! vectors {
    ($($ty:ty, $float:ident $count:tt)*) => {$(
        impl Value for $ty {
            fn __write(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                crate::format::list(f, self.to_array().into_iter())
            }
        }

        #[diagnostic::do_not_recommend]
        impl Precision for $ty {
            type Float = $float;
        }

        impl Elements for $ty {
            type Coefficient = $float;
            #[inline]
            fn extent(&self) -> [usize; 2] { [$count, 1] }
            #[inline]
            fn component(&self, index: usize) -> $float { self[index] }
        }

        impl OwnedElements for $ty {
            const FEW: Option<Shape> = Some(Shape::List($count));
            const FIXED: [Option<usize>; 2] = [Some($count), Some(1)];
            #[inline]
            fn from_components(_extent: [usize; 2], each: impl Fn(usize) -> $float) -> Self { Self::from_array(core::array::from_fn(each)) }
            #[inline]
            fn set_component(&mut self, index: usize, value: $float) { self[index] = value; }
        }

        impl Normed for $ty {}

        impl Coordinates for $ty {
            const COUNT: usize = $count;
        }

        crosses!($count [] $ty);
        vector!($ty, $float, $count, Self::ZERO);
        on_the_left!([] $ty, $float => $ty);

        #[cfg(feature = "nalgebra")]
        crate::linear::vector_field!([] $ty, $float, $count);
    )*};
}

macro_rules! version {
    ($glam:ident) => {
        vectors!($glam::Vec2, f32 2 $glam::Vec3, f32 3 $glam::Vec3A, f32 3 $glam::DVec2, f64 2 $glam::DVec3, f64 3);
        rotates!([] $glam::Quat, $glam::Vec3);
        rotates!([] $glam::Quat, $glam::Vec3A);
        rotates!([] $glam::DQuat, $glam::DVec3);
    };
}

#[cfg(feature = "glam")]
version!(glam);
#[cfg(feature = "glam-033")]
version!(glam_033);
#[cfg(feature = "glam-032")]
version!(glam_032);
