//! Pairs of kernels, on quantities and on bare numbers, that the benchmark builds without optimization.

use glam::Vec3;
use std::hint::black_box;
use std::time::Duration;
use ucum_core::prelude::*;

macro_rules! kernels {
    ($($name:ident($($argument:ident: $ty:ty = $value:expr),*) -> $output:ty $body:block)*) => {
        $(
            #[unsafe(no_mangle)]
            #[inline(never)]
            fn $name($($argument: $ty),*) -> $output $body
        )*

        fn main() {
            $(black_box($name($(black_box($value)),*));)*
        }
    };
}

macro_rules! fall {
    ($x:expr, $v:expr, $a:expr, $dt:expr, $drag:expr) => {{
        let (mut x, mut v, a, dt, drag, mut step) = ($x, $v, $a, $dt, $drag, 0);
        while step < 100 {
            v = v + (a - drag * v * v) * dt;
            x = x + v * dt + a * dt * dt / 2.0;
            step += 1;
        }
        x
    }};
}

type Arm = Quantity<Length, Vec3>;

const BARE: Vec3 = Vec3::new(1.0, 2.0, 3.0);
const ARM: Arm = Quantity::from_si(BARE);

kernels! {
    kernel_typed_fall() -> Quantity<Length> { fall!(unit!(0 "m"), unit!(0 "m/s"), unit!(9.8 "m/s2"), unit!(1 "ms"), unit!(0.01 "/m")) }
    kernel_bare_fall() -> f64 { fall!(0.0, 0.0, 9.8, 1e-3, 0.01) }
    kernel_typed_dot(a: Arm = ARM, b: Arm = ARM) -> Quantity<Area, f32> { a.dot(b) }
    kernel_bare_dot(a: Vec3 = BARE, b: Vec3 = BARE) -> f32 { a.dot(b) }
    kernel_typed_norm(a: Arm = ARM) -> Quantity<Length, f32> { a.norm() }
    kernel_bare_norm(a: Vec3 = BARE) -> f32 { a.length() }
    kernel_typed_duration(t: Quantity<Time, f32> = unit!(0.016667f32 "s")) -> Duration { Duration::try_from(t).unwrap() }
    kernel_bare_duration(t: f32 = 0.016667) -> Duration { Duration::from_secs_f32(t) }
}
