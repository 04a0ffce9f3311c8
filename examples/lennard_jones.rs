//! A gas of argon atoms in `f32`, in nanometres, picoseconds and daltons.
//!
//! In SI an atom's momentum squared is 10⁻⁴⁶ kg²·m²/s², which no `f32` holds.

use nalgebra::Vector3;
use ucum_core::linear::Scalar;
use ucum_core::{constants::BOLTZMANN, prelude::*};

ucum_core::system! { pub mod md { bases "nm", "ps", "u"; } }

type Vector<D, V> = Quantity<D, Vector3<V>>;

/// The gas, written once for any units of length `L`, time `T` and mass `M`.
struct Gas<L: Dimension, T: Dimension, M: Dimension, V: Scalar> {
    mass: Quantity<M, V>,
    sigma: Quantity<L, V>,
    epsilon: Quantity<Work<L, T, M>, V>,
    places: Vec<Vector<L, V>>,
    momenta: Vec<Vector<Impulse<L, T, M>, V>>,
}

type Impulse<L, T, M> = Product<M, Quotient<L, T>>;
type Work<L, T, M> = Product<M, Powi<Quotient<L, T>, 2>>;

#[generic]
impl<L: Dimension, T: Dimension, M: Dimension, V: Scalar + std::ops::AddAssign> Gas<L, T, M, V> {
    /// Atoms on a cubic grid of three by three by three, with speeds in fixed, scattered directions.
    fn new(
        mass: Quantity<M, V>,
        sigma: Quantity<L, V>,
        epsilon: Quantity<Work<L, T, M>, V>,
        speed: Quantity<Quotient<L, T>, V>,
    ) -> Self {
        let point = |atom: u32| {
            Vector3::new(atom % 3, atom / 3 % 3, atom / 9).map(|index| V::from_f64(index.into()))
        };
        let heading = |atom: u32| {
            Vector3::new(1.0, 2.3, 4.1).map(|k: f64| V::from_f64((k * f64::from(atom)).sin()))
        };
        Self {
            places: (0..27).map(|atom| point(atom) * (1.2 * sigma)).collect(),
            momenta: (0..27).map(|atom| heading(atom) * (speed * mass)).collect(),
            mass,
            sigma,
            epsilon,
        }
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> + use<L, T, M, V> {
        (0..self.places.len()).flat_map(|i| (0..i).map(move |j| (i, j)))
    }

    fn kick(&mut self, dt: Quantity<T, V>) {
        for (i, j) in self.pairs() {
            let gap = self.places[i] - self.places[j];
            let sixth = (self.sigma / gap.norm()).powi::<6>();
            let force =
                gap * (24.0 * self.epsilon * sixth * (2.0 * sixth - 1.0) / gap.norm_squared());
            self.momenta[i] += force * dt;
            self.momenta[j] -= force * dt;
        }
    }

    /// One step of the velocity Verlet method.
    fn step(&mut self, dt: Quantity<T, V>) {
        self.kick(0.5 * dt);
        for (place, &momentum) in self.places.iter_mut().zip(&self.momenta) {
            *place += momentum * dt / self.mass;
        }
        self.kick(0.5 * dt);
    }

    fn energy(&self) -> Quantity<Work<L, T, M>, V> {
        let mut total = 0.0 * self.epsilon;
        for momentum in &self.momenta {
            total += momentum.norm_squared() / (2.0 * self.mass);
        }
        for (i, j) in self.pairs() {
            let sixth = (self.sigma / (self.places[i] - self.places[j]).norm()).powi::<6>();
            total += 4.0 * self.epsilon * sixth * (sixth - 1.0);
        }
        total
    }
}

fn argon() -> Gas<md::Length, md::Time, md::Mass, f32> {
    const EPSILON: Quantity<md::Energy, f32> = md::constant!(BOLTZMANN * unit!(119.8 "K"));
    Gas::new(md::unit!(39.948f32 "u"), md::unit!(3.405f32 "Å"), EPSILON, md::unit!(150f32 "m/s"))
}

fn main() {
    let mut gas = argon();
    for picoseconds in 0..=4 {
        println!("{picoseconds} ps  {:.2}", md::in_unit!(gas.energy(), "meV"));
        (0..500).for_each(|_| gas.step(md::unit!(2f32 "fs")));
    }
}

#[test]
fn it_keeps_its_energy_and_follows_the_same_run_in_si() {
    let mut gas = argon();
    let mut reference = Gas::<Length, Time, Mass, f64>::new(
        unit!(39.948 "u"),
        unit!(3.405 "Ao"),
        BOLTZMANN * unit!(119.8 "K"),
        unit!(150 "m/s"),
    );
    let start = gas.energy();
    for _ in 0..200 {
        gas.step(md::unit!(5f32 "fs"));
        reference.step(unit!(5 "fs"));
    }
    assert!((gas.energy() / start - 1.0).abs() < 1e-3);
    let energy: Quantity<Energy> = gas.energy().to_si();
    assert!((energy / reference.energy() - 1.0).abs() < 1e-4);
    for (ours, &theirs) in gas.places.iter().zip(&reference.places) {
        let ours: Vector<Length, f64> = ours.to_si();
        assert!((ours - theirs).norm() < unit!(0.1 "pm"));
    }
    assert!(
        (reference.places[26] - Vector3::repeat(2.4) * reference.sigma).norm() > unit!(10 "pm")
    );
}
