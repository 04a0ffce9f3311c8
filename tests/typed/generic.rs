//! Generic code reads like the formula.

#[path = "../../examples/support/rk4.rs"]
mod rk4;

use crate::support::assert_close;
use ucum_core::{Float, Real, RealFloat, Value, prelude::*};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Pid<In: Dimension, Out: Dimension> {
    gain: Quantity<Quotient<Out, In>>,
    integral_time: Quantity<Time>,
    derivative_time: Quantity<Time>,
    integral: Quantity<Product<In, Time>>,
    previous: Quantity<In>,
}

#[generic]
impl<In: Dimension, Out: Dimension> Pid<In, Out> {
    fn update(&mut self, error: Quantity<In>, dt: Quantity<Time>) -> Quantity<Out> {
        self.integral += error * dt;
        let slope = (error - std::mem::replace(&mut self.previous, error)) / dt;
        let total = error + self.integral / self.integral_time + slope * self.derivative_time;
        self.gain * total
    }
}

#[test]
fn one_controller_serves_any_two_dimensions() {
    let (integral_time, derivative_time) = (unit!(4 "s"), unit!(1 "s"));
    let mut heater = Pid::<Temperature, Power> {
        gain: unit!(10 "W/K"),
        integral_time,
        derivative_time,
        ..Pid::default()
    };
    let mut cruise = Pid::<Velocity, Force> {
        gain: unit!(100 "N.s/m"),
        integral_time,
        derivative_time,
        ..Pid::default()
    };
    // gain x (2 + 2 x 2 / 4 + 2 / 2 x 1)
    assert_eq!(heater.update(unit!(2 "K"), unit!(2 "s")), unit!(40 "W"));
    assert_eq!(cruise.update(unit!(2 "m/s"), unit!(2 "s")), unit!(400 "N"));
}

#[test]
fn one_integrator_serves_any_dimension() {
    #[generic]
    fn decay<D: Dimension>(start: Quantity<D>) -> Quantity<D> {
        (0..100).fold([start], |y, _| {
            rk4::step(|_, [y]| [-y / unit!(1 "s")], Quantity::ZERO, y, unit!(10 "ms"))
        })[0]
    }
    assert_close(decay(unit!(1 "V")).si_value(), (-1f64).exp(), 1e-9);
    assert_close(decay(unit!(1 "[IU]/m3")).si_value(), (-1f64).exp(), 1e-9);
}

#[test]
fn generic_results_come_back_to_the_input_s_type() {
    #[generic]
    fn weighted_mean<D: Dimension, W: Dimension>(
        items: &[(Quantity<D>, Quantity<W>)],
    ) -> Quantity<D> {
        let total: Quantity<Product<D, W>> = items.iter().map(|&(x, w)| x * w).sum();
        total / items.iter().map(|item| item.1).sum::<Quantity<W>>()
    }
    #[generic]
    fn diagonal<D: Dimension>(a: Quantity<D>, b: Quantity<D>) -> Quantity<D> {
        (a * a + b * b).sqrt()
    }
    // Without the attribute, a `where` clause can state the same.
    fn step<D: Dimension>(k: Quantity<Quotient<D, Time>>, h: Quantity<Time>) -> Quantity<D>
    where
        Quotient<D, Time>: Dimension<Times<Time> = D>,
    {
        k * h
    }
    assert_eq!(
        weighted_mean(&[(unit!(1 "m"), unit!(3 "kg")), (unit!(5 "m"), unit!(1 "kg"))]),
        unit!(2 "m")
    );
    assert_eq!(diagonal(unit!(3 "V"), unit!(4 "V")), unit!(5 "V"));
    assert_eq!(step::<Length>(unit!(3 "m/s"), unit!(2 "s")), unit!(6 "m"));
}

#[test]
fn a_generic_formula_of_thirty_operators_compiles() {
    #[generic]
    fn long<A: Dimension, B: Dimension, V: ucum_core::Float>(
        a: Quantity<A, V>,
        b: Quantity<B, V>,
    ) -> Quantity<A, V> {
        let mut a = a;
        a += a - a;
        let first = a * b / a * a / b * b / a * a / b * b / a * a / b * b / a;
        first * a / b * b / a * a / b * b / a * a / b * b / a * a / b * b / b
    }
    assert_eq!(long(unit!(2 "N"), unit!(4 "s")), unit!(2 "N"));
}

#[test]
fn users_implement_their_traits_for_spelled_dimensions() {
    trait Label {
        const TEXT: &str;
    }
    impl Label for dim!("m/s4") {
        const TEXT: &str = "snap";
    }
    impl Label for dim!("m/s5") {
        const TEXT: &str = "crackle";
    }
    assert_eq!([<Quotient<Jerk, Time>>::TEXT, <dim!("m/s5")>::TEXT], ["snap", "crackle"]);
}

#[generic]
fn midpoint_step<X: Dimension, Y: Dimension, V: Float>(
    slope: impl Fn(Quantity<Y, V>) -> Quantity<Quotient<Y, X>, V>,
    y: Quantity<Y, V>,
    h: Quantity<X, V>,
) -> Quantity<Y, V> {
    y + h * slope(y + 0.5 * h * slope(y))
}

#[generic]
fn false_position<X: Dimension, Y: Dimension, V: Float>(
    f: impl Fn(Quantity<X, V>) -> Quantity<Y, V>,
    mut low: Quantity<X, V>,
    mut high: Quantity<X, V>,
    tolerance: V,
) -> Option<Quantity<X, V>> {
    let mut rounds = 0;
    while ((high - low) / high).abs() > tolerance {
        (low, high) = (high, high - f(high) * (high - low) / (f(high) - f(low)));
        rounds += 1;
        if rounds * 2 > 100 {
            return None;
        }
    }
    Some(high)
}

#[test]
fn a_stepper_and_a_root_finder_need_no_help() {
    assert_eq!(
        midpoint_step(|y| -y / unit!(1f32 "s"), unit!(8f32 "V"), unit!(0.5f32 "s")),
        unit!(5f32 "V")
    );
    let root = false_position(|x| x * x - unit!(2 "m2"), unit!(1 "m"), unit!(2 "m"), 1e-9);
    assert_close(root.unwrap().si_value(), 2f64.sqrt(), 1e-9);
}

#[test]
fn a_ratio_has_its_functions_and_meets_bare_numbers() {
    #[generic]
    fn bell<D: Dimension, V: Real>(
        x: Quantity<D, V>,
        width: Quantity<D, V>,
    ) -> Quantity<Reciprocal<D>, V> {
        let z = x / width;
        let shape = (-0.5 * z.powi::<2>()).exp();
        1.0 / width * shape * z.max(0.25).min(4.0) * (1.0 - z / 4.0) * (z + shape - shape)
            / z.exp().ln()
    }
    #[generic]
    fn wave<D: Dimension>(k: Quantity<Quotient<Angle, D>>, x: Quantity<D>) -> (f64, bool, bool) {
        let phase = k * x;
        (phase.sin() + (x * k).cos(), 0.5 < x / x, x / x == 1.0)
    }
    assert_close(bell(unit!(4 "m"), unit!(2 "m")).si_value(), (-2f64).exp() / 2.0, 1e-15);
    assert_eq!(wave::<Length>(unit!(45 "deg/m"), unit!(2 "m")), (1.0, true, true));
}

#[test]
fn a_value_converts_wherever_its_type_is_known() {
    type Rate<D> = Quantity<Quotient<D, Time>>;
    struct Track<D: Dimension> {
        last: Quantity<D>,
        all: Vec<Quantity<D>>,
    }
    fn twice<D: Dimension>(x: Quantity<D>) -> Quantity<D> {
        x + x
    }
    #[generic]
    fn per_time<D: Dimension>(x: Quantity<D>, t: Quantity<Time>) -> Rate<D> {
        x / t
    }
    #[generic]
    fn each<D: Dimension>(
        k: Rate<D>,
        t: Quantity<Time>,
        y: Quantity<D>,
    ) -> Result<Track<D>, String> {
        let mut all: Vec<Quantity<D>> = vec![k * t, y];
        all.push(t * k);
        all.extend([k, k].map(|k| -> Quantity<D> { k * t }));
        all[1] += k * t;
        all[1] *= y / y;
        let picked = if t > Quantity::ZERO { y } else { k * t };
        let matched = match all.len() {
            5 => k * t,
            _ => y,
        };
        let mut total = Quantity::ZERO;
        let squares = [y * y, (k * t).powi::<2>() / 4.0 * (y / y).value()];
        for pair in squares.windows(1) {
            total += pair[0] / y;
        }
        let gathered: Vec<Quantity<D>> = [k].iter().map(|&k| k * t).collect();
        let summed: Quantity<D> = [k, k].iter().map(|k| 0.5 * k * t).sum();
        let broken: Quantity<D> = loop {
            if all.len() > 2 {
                break k * t;
            }
            all.push(y);
        };
        let back: Quantity<D> = per_time(y * t, t);
        assert!(k * t > y && y < t * k);
        assert_eq!(k * t, summed);
        all.extend([
            picked,
            matched,
            total.simplify(),
            gathered[0],
            summed,
            broken,
            back,
            y.max(k * t),
        ]);
        Ok(Track { last: twice(k * t), all })
    }
    let track = each::<Length>(unit!(3 "m/s"), unit!(2 "s"), unit!(1 "m")).unwrap();
    assert_eq!(track.all, unit!([6, 7, 6, 6, 6, 1, 6, 10, 6, 6, 6, 1, 6] "m"));
    assert_eq!(track.last, unit!(12 "m"));
}

#[test]
fn the_bound_may_stand_anywhere() {
    trait Named {
        const NAME: &str;
    }
    impl Named for Length {
        const NAME: &str = "length";
    }
    #[ucum_core::generic]
    fn named<'a, A: Named + ucum_core::Dimension + 'static, B, const N: usize>(
        a: &'a [Quantity<A>; N],
        b: Quantity<B>,
    ) -> (&'static str, impl Iterator<Item = Quantity<A>> + use<'a, A, B, N>)
    where
        B: Copy + Dimension,
    {
        (A::NAME, a.iter().map(move |&a| a * b / b))
    }
    struct Meter<D>(Quantity<D>);
    #[generic(crate = ::ucum_core)]
    impl<D> Meter<D>
    where
        D: Dimension,
    {
        const fn new(reading: Quantity<D>) -> Self {
            Self(reading)
        }
        fn into_other<E: Dimension>(mut self, rate: Quantity<Quotient<E, D>>) -> Meter<E> {
            self.0 *= 2.0;
            Meter(self.0 * rate)
        }
        #[cfg(any())]
        fn absent(self) -> Missing {}
        async fn later(&self) -> Quantity<D> {
            self.0 * self.0 / self.0
        }
    }
    let lengths = unit!([1, 2] "m");
    let (name, items) = named(&lengths, unit!(2 "s"));
    assert_eq!((name, items.collect::<Vec<_>>()), ("length", lengths.to_vec()));
    let meter = Meter::new(unit!(2 "kg")).into_other::<Energy>(unit!(3 "J/kg"));
    let mut context = std::task::Context::from_waker(std::task::Waker::noop());
    assert_eq!(std::pin::pin!(meter.later()).poll(&mut context), unit!(12 "J").into());
}

#[test]
fn a_trait_s_impl_takes_the_attribute() {
    #[derive(Clone, Copy)]
    struct Ramp<D: Dimension, V>(Quantity<D, V>, Quantity<Quotient<D, Time>, V>);
    #[generic]
    impl<D: Dimension, V: Float> Iterator for Ramp<D, V> {
        type Item = Quantity<D, V>;
        fn next(&mut self) -> Option<Self::Item> {
            self.0 += 0.5 * self.1 * unit!(1 "s").lift::<V>();
            Some(self.0 * self.0 / self.0)
        }
    }
    #[generic]
    impl<D: Dimension, V: Float> std::ops::Add<&Quantity<Time, V>> for &Ramp<D, V> {
        type Output = Quantity<D, V>;
        fn add(self, &time: &Quantity<Time, V>) -> Self::Output {
            self.1 * time + self.0
        }
    }
    #[generic]
    impl<D: Dimension, V: Float> std::fmt::Display for Ramp<D, V> {
        fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
            self.0.fmt(f)?;
            write!(f, " in {time}", time = 1.0 * self.0 / self.1)
        }
    }
    let ramp = Ramp(unit!(1f32 "V"), unit!(2f32 "V/s"));
    assert_eq!(ramp.take(2).collect::<Vec<_>>(), unit!([2f32, 3] "V"));
    assert_eq!(
        (&ramp + &unit!(3f32 "s"), ramp.to_string()),
        (unit!(7f32 "V"), "1 V in 0.5 s".into())
    );
}

#[test]
fn points_kinds_and_declared_bases_are_dimensions_too() {
    base_dimension!(Widget, "widget");
    #[generic]
    fn drift<D: Dimension, O: Copy>(
        from: Point<D, f64, O>,
        k: Quantity<Quotient<D, Time>>,
        t: Quantity<Time>,
    ) -> [Point<D, f64, O>; 2] {
        let middle = from + 0.5 * k * t;
        [middle, t * k + from - (middle - from) * (t / t)]
    }
    assert_eq!(drift(unit!(20 "Cel"), unit!(2 "K/s"), unit!(4 "s")), [unit!(24 "Cel"); 2]);
    assert_eq!(midpoint_step(|y| y / unit!(1 "s"), unit!(8 "Sv"), unit!(1 "s")), unit!(20 "Sv"));
    assert_eq!(
        midpoint_step(|y| y / unit!(1 "s"), 8.0 * Widget::UNIT, unit!(1 "s")),
        20.0 * Widget::UNIT
    );
}

#[test]
fn a_user_s_macro_may_write_the_function() {
    macro_rules! formula {
        ($name:ident($a:ident: $ty:ty) = $body:expr) => {
            #[generic]
            fn $name<D: Dimension>($a: $ty) -> $ty {
                $a * $a / $body
            }
        };
    }
    formula!(third(a: Quantity<D>) = a + 2.0 * a);
    assert_eq!(third(unit!(6 "m")), unit!(2 "m"));
}

#[test]
fn one_bound_gives_a_bare_number_all_that_a_float_has() {
    #[generic]
    fn figures<V: RealFloat>(x: V) -> [V; 7] {
        let mut scaled: V = 1.5;
        scaled *= 2.0;
        [
            x.abs().sqrt(),
            x.powi(-2),
            x.max(0.5),
            (1.0 + V::EPSILON).floor(),
            x.rem_euclid(scaled),
            x.div_euclid(scaled),
            [x, x].into_iter().sum(),
        ]
    }
    assert_eq!(figures(-4f32), [2.0, 0.0625, 0.5, 1.0, 2.0, -2.0, -8.0]);
    assert_eq!(figures(-4f64), [2.0, 0.0625, 0.5, 1.0, 2.0, -2.0, -8.0]);
}

#[test]
fn another_crate_s_bound_needs_only_value() {
    fn scaled<V: num_traits::Float + Value>(x: Quantity<Length, V>, s: V) -> Quantity<Length, V> {
        x * s.sqrt()
    }
    fn foreign<V: num_traits::Float>(x: Quantity<Length, V>, s: V) -> Quantity<Length, V> {
        x.scale_by(s).unscale_by(s.sqrt())
    }
    assert_eq!([scaled(unit!(2 "m"), 9.0), foreign(unit!(2 "m"), 9.0)], [unit!(6 "m"); 2]);
}

#[test]
fn a_quantity_is_ordered_where_its_number_is() {
    let lengths = [3, 1, 2].map(Quantity::<Length, i32>::from_si);
    let sorted: std::collections::BTreeSet<_> = lengths.into_iter().collect();
    assert_eq!(sorted.into_iter().map(Quantity::into_si).collect::<Vec<_>>(), [1, 2, 3]);
    assert_eq!(
        lengths.map(Point::from_absolute).into_iter().max().unwrap().absolute(),
        lengths[0].max(lengths[1])
    );
}

#[generic]
#[allow(clippy::type_complexity)]
fn on_the_left<D: Dimension, V: ucum_core::RealFloat>(
    gain: V,
    x: Quantity<D, V>,
    limit: Quantity<D, V>,
) -> (Quantity<D, V>, Quantity<Reciprocal<D>, V>, V, [bool; 3]) {
    let twice = gain + gain;
    let scaled = twice * x + (1.0 / 4.0) * gain * limit - 2.0 * V::PI * (x - x);
    let rest = (gain - x / limit) * (gain + x / limit) * (gain % (limit / x));
    (scaled, gain / x, rest.value(), [gain > x / limit, gain == x / limit, gain < twice])
}

#[generic]
fn weighted<D: Dimension, V: ucum_core::Real>(terms: &[(V, Quantity<D, V>)]) -> Quantity<D, V> {
    terms[1..].iter().fold(terms[0].0 * terms[0].1, |sum, &(weight, x)| sum + weight * x)
}

#[test]
fn a_bare_number_of_the_generic_type_may_stand_on_the_left() {
    let expected = (unit!(15 "m"), unit!(1.5 "/m"), 8.75, [true, false, true]);
    assert_eq!(on_the_left(3.0, unit!(2 "m"), unit!(4 "m")), expected);
    assert_eq!(on_the_left(3f32, unit!(2f32 "V"), unit!(4f32 "V")).0, unit!(15f32 "V"));
    assert_eq!(weighted(&[(2.0, unit!(1 "kg")), (3.0, unit!(5 "kg"))]), unit!(17 "kg"));
}
