//! One step of a Kalman filter. With the feature `typed` it is on states, and else on bare nalgebra.

use std::alloc::{GlobalAlloc, Layout, System};
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The filter is the same text on both sides.
macro_rules! step {
    ($name:ident, $x:ty, $p:ty, $f:ty, $z:ty, $h:ty, $r:ty) => {
        #[unsafe(no_mangle)]
        #[inline(never)]
        fn $name(x: &mut $x, p: &mut $p, (f, q, h, r): &($f, $p, $h, $r), z: &$z) -> Option<()> {
            let (f, q, h, r) = (*f, *q, *h, *r);
            let (ahead, spread) = (f * *x, f * *p * f.transpose() + q);
            let gain = spread * h.transpose() * (h * spread * h.transpose() + r).try_inverse()?;
            let keep = <$f>::identity() - gain * h;
            *x = ahead + gain * (*z - h * ahead);
            *p = keep * spread * keep.transpose() + gain * r * gain.transpose();
            Some(())
        }
    };
}

#[cfg(feature = "typed")]
mod states {
    pub use nalgebra::{Vector2, Vector3};
    pub use ucum_core::linear::{Column, Covariance, Matrix, State};
    use ucum_core::prelude::*;

    macro_rules! states {
        ($($name:ident $vector:ty { $($field:ident: $dimension:ty),* })*) => {$(
            #[derive(Clone, Copy, State)]
            pub struct $name { $($field: Quantity<$dimension, $vector>),* }
        )*};
    }

    states! {
        Track Vector2<f64> { position: Length, velocity: Velocity }
        Fix Vector2<f64> { position: Length }
        Inertial Vector3<f64> { position: Length, velocity: Velocity, tilt: Angle, drift: AngularVelocity, bias: Acceleration }
        Satellite Vector3<f64> { position: Length, velocity: Velocity }
    }
}

macro_rules! filter {
    ($name:ident, $run:ident, $x:ident $n:literal, $z:ident $m:literal) => {
        #[cfg(feature = "typed")]
        step!($name, Column<$x>, Covariance<$x>, Matrix<$x, $x>, Column<$z>, Matrix<$z, $x>, Covariance<$z>);
        #[cfg(not(feature = "typed"))]
        step!($name, Bare<$n, 1>, Bare<$n, $n>, Bare<$n, $n>, Bare<$m, 1>, Bare<$m, $n>, Bare<$m, $m>);

        /// `scale` is how much smaller the last measurement's numbers are than the others'.
        fn $run(scale: f64) {
            let last = |i: usize| if i == $m - 1 { scale } else { 1.0 };
            let (mut x, mut p) = (matrix!($n, 1, |_, _| 1.0), matrix!($n, $n, |r, c| f64::from(r == c) + 0.25));
            let model = (
                matrix!($n, $n, |r, c| if r == c { 1.0 } else { 0.1 * f64::from(r + $m / 2 == c) }),
                matrix!($n, $n, |r, c| 0.01 * f64::from(r == c)),
                matrix!($m, $n, |r, c| f64::from(r == c) * last(r)),
                matrix!($m, $m, |r, c| f64::from(r == c) * last(r) * last(c)),
            );
            $name(black_box(&mut x), black_box(&mut p), black_box(&model), black_box(&matrix!($m, 1, |_, _| 2.0))).unwrap();
        }
    };
}

#[cfg(feature = "typed")]
use states::*;
type Bare<const R: usize, const C: usize> = nalgebra::SMatrix<f64, R, C>;

macro_rules! matrix {
    ($rows:literal, $columns:literal, $each:expr) => {{
        let bare = Bare::<$rows, $columns>::from_fn($each);
        #[cfg(feature = "typed")]
        let bare = Matrix::from_si_fn(|r, c| bare[(r, c)]);
        bare
    }};
}

filter!(kernel_4, run_4, Track 4, Fix 2);
filter!(kernel_15, run_15, Inertial 15, Satellite 6);

static ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

struct Counting;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.fetch_add(1, Relaxed);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn main() {
    let scale: f64 = std::env::args().nth(1).unwrap().parse().unwrap();
    let before = ALLOCATIONS.load(Relaxed);
    run_4(scale);
    run_15(scale);
    let made = ALLOCATIONS.load(Relaxed) - before;
    println!("{made}");
}
