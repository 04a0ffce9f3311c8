//! Mixed-unit vectors and matrices.

use crate::filters::{Estimate, rk4};
use crate::support::{assert_close, random::Random};
use nalgebra::{Matrix2, Matrix3, SMatrix, Vector2, Vector3};
use ucum_core::kinds::{AbsorbedDose, EquivalentDose};
use ucum_core::linear::{Column, Covariance, Matrix, Numbers, State, least_squares};
use ucum_core::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Track<V = f64> {
    position: Quantity<Length, V>,
    speed: Quantity<Velocity, V>,
}

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Fix {
    range: Quantity<Length>,
}

#[derive(Clone, Copy, Debug, PartialEq, State)]
#[state(crate = "ucum_core")]
struct Robot {
    #[state(rename = "mass_field")]
    mass: Quantity<Mass>,
    spin: Quantity<AngularVelocity, Vector3<f64>>,
    track: Track,
    r#move: Quantity<Length, glam::DVec2>,
}

impl Robot {
    fn mass(&self) -> Quantity<Mass> {
        self.mass
    }
}

/// A state may be generic over other states, and over a dimension.
#[derive(Clone, Copy, State)]
struct Biased<X: State, D: Dimension> {
    inner: X,
    bias: Quantity<D>,
}

#[derive(Clone, Copy, Debug, State)]
struct Circuit {
    capacitance: Quantity<Capacitance>,
    resistance: Quantity<Impedance>,
    delay: Quantity<Time>,
}

fn robot() -> Robot {
    Column::<Robot>::from_si_fn(|row, _| row as f64 + 1.0).state()
}

#[test]
fn a_state_is_its_fields_in_order() {
    let robot = robot();
    assert_eq!(
        (robot.mass(), robot.spin.z(), robot.track.speed, robot.r#move.y()),
        (unit!(1 "kg"), unit!(4 "rad/s"), unit!(6 "m/s"), unit!(8 "m"))
    );
    assert_eq!(Column::from(robot).as_si().as_slice(), [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0]);
    assert_eq!(
        (Robot::track.then(Track::speed).index(), Column::<Robot>::from_si_slice(&[1.0])),
        (5, None)
    );
    let biased = Column::from(Biased { inner: robot, bias: unit!(9 "A") });
    assert_eq!(
        (biased.entry(Biased::bias), biased.entry(Biased::inner).state()),
        (unit!(9 "A"), robot)
    );
}

#[test]
fn a_block_has_the_type_of_its_two_fields() {
    let x = Column::from(robot());
    let p: Covariance<Robot> = x * x.transpose();
    assert_eq!(p.get(Robot::mass_field, Robot::spin.y()), unit!(3 "kg.rad/s"));
    assert_eq!(
        p.get(Robot::spin, Robot::mass_field),
        Vector3::new(2.0, 3.0, 4.0) * unit!("kg.rad/s")
    );
    assert_eq!(
        p.get(Robot::mass_field, Robot::spin),
        p.get(Robot::spin, Robot::mass_field).transpose()
    );
    assert_eq!(p.get(Robot::spin, Robot::r#move)[(2, 1)], unit!(32 "m.rad/s"));
    let inner: Covariance<Track> = p.get(Robot::track, Robot::track);
    let beside: Matrix<Track, Numbers<3>, AngularVelocity> = p.get(Robot::track, Robot::spin);
    let column: Column<Track, Mass> = p.get(Robot::track, Robot::mass_field);
    assert_eq!(
        (
            inner.get(Track::position, Track::speed),
            beside.as_si()[(1, 2)],
            column.entry(Track::speed)
        ),
        (unit!(30 "m2/s"), 24.0, unit!(6 "kg.m/s"))
    );

    let set = Covariance::<Robot>::zeros().with(Robot::track, Robot::track, inner).with(
        Robot::spin,
        Robot::spin,
        Matrix3::identity() * unit!("rad2/s2"),
    );
    assert_eq!(set.as_si().sum(), 121.0 + 3.0);
}

#[test]
fn kinds_work_as_dimensions_do() {
    use ucum_core::everyday::unit;
    #[derive(Clone, Copy, State)]
    struct Dose {
        absorbed: Quantity<AbsorbedDose>,
    }
    #[derive(Clone, Copy, State)]
    struct Harm {
        equivalent: Quantity<EquivalentDose>,
    }
    let weight =
        Matrix::<Harm, Dose>::zeros().with(Harm::equivalent, Dose::absorbed, unit!(20 "Sv/Gy"));
    assert_eq!(
        (weight * Column::from(Dose { absorbed: unit!(2 "Gy") })).state().equivalent,
        unit!(40 "Sv")
    );
    assert_eq!(weight.to_string(), "            absorbed\nequivalent  20 Sv/Gy");
    assert_eq!(serde_json::from_str(&serde_json::to_string(&weight).unwrap()).ok(), Some(weight));
}

#[test]
fn the_filter_matches_bare_nalgebra() {
    let mut random = Random(1);
    let mut number = move || f64::from(random.between(-999, 999)) / 1000.0;
    let f = Matrix::<Robot, Robot>::identity() + Matrix::from_si_fn(|_, _| number() / 20.0);
    let h = Matrix::<Track, Robot>::from_si_fn(|_, _| number());
    let (q, r) =
        (Covariance::from_deviations(robot()) / 100.0, Covariance::from_deviations(robot().track));
    let mut ours = Estimate { mean: robot().into(), covariance: q };
    let (mut x, mut p) = (ours.mean.si_value(), q.si_value());
    for _ in 0..20 {
        let z = Vector2::new(number(), number());
        ours = ours.predict(f, q).update(Column::<Track>::from_si(z).state(), h, r).unwrap();
        let (f, h) = (f.si_value(), h.si_value());
        (x, p) = (f * x, f * p * f.transpose() + q.si_value());
        let gain =
            p * h.transpose() * (h * p * h.transpose() + r.si_value()).try_inverse().unwrap();
        (x, p) = (x + gain * (z - h * x), (SMatrix::<f64, 8, 8>::identity() - gain * h) * p);
    }
    assert!(
        (ours.mean.si_value() - x).norm() < 1e-12 * x.norm()
            && (ours.covariance.si_value() - p).norm() < 1e-12 * p.norm()
    );
    let factor = ours.covariance.cholesky().unwrap().si_value();
    assert!((factor - p.cholesky().unwrap().l()).norm() < 1e-12 * factor.norm());
}

#[test]
fn an_oscillator_follows_its_cosine_by_rk4_and_by_the_exponential() {
    let a = Matrix::<Track, Track, Frequency>::zeros()
        .with(Track::position, Track::speed, unit!("1"))
        .with(Track::speed, Track::position, unit!(-4 "/s2"));
    let start = Track { position: unit!(1 "m"), speed: unit!(0 "m/s") };
    let stepped = (0..100).fold(start, |x, _| rk4(|x| a * Column::from(x), x, unit!(10 "ms")));
    assert_close(stepped.position.si_value(), 2f64.cos(), 1e-8);
    assert_close(
        ((a * unit!(50 "s")).exp() * Column::from(start)).state().speed.si_value(),
        -2.0 * 100f64.sin(),
        1e-12,
    );
}

#[test]
fn the_exponential_keeps_its_digits_beside_an_entry_that_is_large_by_its_unit() {
    for (fast, large) in [(-1.0, 1e12), (-50.0, 1e-12), (-1e9, 1.0), (30.0, 1e30)] {
        let exp =
            Matrix::<Track, Track>::from_si(Matrix2::new(fast, large, 0.0, -0.25)).exp().si_value();
        assert_close(exp[(0, 0)], fast.exp(), 1e-13);
        assert_close(exp[(1, 1)], (-0.25f64).exp(), 1e-13);
        assert_close(exp[(0, 1)], large * (fast.exp() - (-0.25f64).exp()) / (fast + 0.25), 1e-13);
    }
    assert!(Matrix::<Track, Track>::from_si(Matrix2::repeat(f64::INFINITY)).exp().trace().is_nan());
}

#[test]
fn picofarads_beside_gigaohms_are_ordinary() {
    let spread =
        Circuit { capacitance: unit!(2 "pF"), resistance: unit!(3 "GOhm"), delay: unit!(1 "us") };
    let correlated = |coefficient| {
        Covariance::from_deviations(spread).with_correlation(
            Circuit::capacitance,
            Circuit::resistance,
            coefficient,
        )
    };
    let p = correlated(0.6);
    assert_close(
        p.try_inverse().unwrap().get(Circuit::capacitance, Circuit::resistance).si_value(),
        -0.6 / 0.64 / 6e-3,
        1e-14,
    );
    assert_close(p.mahalanobis(spread.into()).unwrap(), (2.0 / 1.6 + 1.0f64).sqrt(), 1e-14);
    assert_close(
        (p * p.solve(Column::from(spread)).unwrap()).state().capacitance.si_value(),
        2e-12,
        1e-15,
    );
    assert_close(p.correlation(Circuit::resistance, Circuit::capacitance), 0.6, 1e-15);
    assert!(correlated(1.0).try_inverse().is_none() && correlated(1.0).cholesky().is_none());
    assert!(
        correlated(1.1).try_inverse().is_some()
            && correlated(1.1).mahalanobis(spread.into()).is_none()
    );
    assert!(correlated(1.0 - 1e-12).cholesky().is_some());
    let lopsided = p.with(Circuit::capacitance, Circuit::resistance, Quantity::ZERO);
    assert!(
        lopsided.cholesky().is_none()
            && (-p).deviations().is_none()
            && (p * f64::NAN).cholesky().is_none()
    );
}

#[test]
fn a_fit_weighs_its_observations_and_refuses_too_few() {
    let fix =
        |t: f64, x: f64, deviation: f64| {
            let h = Matrix::<Fix, Track>::zeros()
                .with(Fix::range, Track::position, unit!("1"))
                .with(Fix::range, Track::speed, unit!(t "s"));
            (
                h,
                Fix { range: unit!(x "m") },
                Covariance::from_deviations(Fix { range: unit!(deviation "m") }),
            )
        };
    // With the weights 1, 4 and 1, the normal equations are [6 6; 6 8]·x = [12; 16].
    let (fit, p) =
        least_squares([fix(0.0, 0.0, 1.0), fix(1.0, 2.0, 0.5), fix(2.0, 4.0, 1.0)]).unwrap();
    assert!((Column::from(fit).si_value() - Vector2::new(0.0, 2.0)).norm() < 1e-14);
    assert!((p.si_value() - Matrix2::new(8.0, -6.0, -6.0, 6.0) / 12.0).norm() < 1e-14);
    let (pulled, _) =
        least_squares([fix(0.0, 0.0, 1.0), fix(1.0, 5.0, 0.5), fix(2.0, 4.0, 1.0)]).unwrap();
    assert_close(pulled.position.si_value(), 2.0, 1e-14);
    // Times since 1970 would leave the normal equations no digits.
    let (late, _) =
        least_squares((0..10).map(f64::from).map(|t| fix(1.7e9 + t, 3.0 * t, 1.0))).unwrap();
    assert_close(late.speed.si_value(), 3.0, 1e-6);

    assert!(least_squares((0..0).map(|_| fix(0.0, 0.0, 1.0))).is_none());
    assert!(least_squares((0..500).map(|i| fix(0.1, 1.0, 0.3 + f64::from(i)))).is_none());
    assert!(least_squares([fix(0.0, 0.0, 0.0), fix(1.0, 1.0, 1.0)]).is_none());
    assert!(least_squares([fix(0.0, f64::NAN, 1.0), fix(1.0, 1.0, 1.0)]).is_none());
}

#[test]
fn f32_has_the_same_algebra() {
    let p = Covariance::from_deviations(Track {
        position: unit!(2f32 "pm"),
        speed: unit!(4e9f32 "m/s"),
    });
    let f = Matrix::<Track<f32>, Track<f32>, Dimensionless, f32>::identity();
    assert_eq!((2.0 * f * p * f.transpose() - p).deviations(), p.deviations());
    assert!((p * p.try_inverse().unwrap() - f).as_si().norm() < 1e-6);
}

#[test]
fn a_matrix_prints_as_a_table() {
    let p = Covariance::from_deviations(Track { position: unit!(2 "m"), speed: unit!(0.5 "m/s") });
    assert_eq!(
        format!("{p:.1}"),
        "          position     speed\nposition    4.0 m2  0.0 m2/s\nspeed     0.0 m2/s  0.2 J/kg"
    );
    let lines: Vec<String> = Column::from(robot()).to_string().lines().map(String::from).collect();
    assert_eq!(
        [&lines[0], &lines[2], &lines[5], &lines[7]],
        [
            "mass               1 kg",
            "spin.y          3 rad/s",
            "track.speed       6 m/s",
            "move.y              8 m"
        ]
    );
    assert_eq!(
        format!("{:e}", Column::from(robot().track).transpose()),
        "position    speed\n   5e0 m  6e0 m/s"
    );
}

#[test]
fn a_matrix_is_stored_by_the_names_of_its_fields() {
    let x = Column::from(robot());
    let p = x * x.transpose() / 7.0;
    assert_eq!(serde_json::from_str(&serde_json::to_string(&p).unwrap()).ok(), Some(p));
    assert_eq!(toml::from_str(&toml::to_string(&p).unwrap()).ok(), Some(p));
    assert_eq!(
        postcard::from_bytes(&postcard::to_allocvec(&(p, x, x.transpose())).unwrap()),
        Ok((p, x, x.transpose()))
    );
    let f = Matrix::<Fix, Track>::zeros().with(Fix::range, Track::speed, unit!(2 "s"));
    assert_eq!(
        serde_json::to_string(&f).unwrap(),
        r#"{"range":{"position":{"value":0.0,"unit":"1"},"speed":{"value":2.0,"unit":"s"}}}"#
    );

    let read =
        |json| serde_json::from_str::<Column<Track>>(json).map_err(|error| error.to_string());
    assert_eq!(read(r#"{"speed": "21.6 km/h", "position": "500 cm"}"#), Ok(robot().track.into()));
    for (json, cause) in [
        (r#"{"position": "1 m"}"#, "lacks `speed`"),
        (r#"{"position": "1 m", "position": "1 m"}"#, "twice"),
        (r#"{"height": "1 m"}"#, "no field `height`"),
        (r#"{"position": "1 s"}"#, "dimension"),
    ] {
        assert!(read(json).unwrap_err().contains(cause), "{json}");
    }
}

#[test]
fn the_exponential_of_a_turn_is_the_same_in_any_units() {
    for scale in [1.0, 1e22, 1e-30f32] {
        let exp = Matrix::<Track<f32>, Track<f32>, Dimensionless, f32>::from_si(Matrix2::new(
            0.0,
            scale,
            -1.0 / scale,
            0.0,
        ))
        .exp()
        .si_value();
        assert!(
            (exp[(0, 0)] - 1f32.cos()).abs() < 1e-6
                && (exp[(0, 1)] / scale - 1f32.sin()).abs() < 1e-6,
            "{exp}"
        );
    }
}

#[test]
fn nan_is_no_distance_and_no_solution() {
    let (p, x) = (Covariance::from_deviations(robot()), Column::from(robot()));
    assert!(p.mahalanobis(x * f64::NAN).is_none() && p.solve(x * f64::NAN).is_none());
    assert_eq!(p.with_correlation(Robot::mass_field, Robot::mass_field, 0.5), p);
    let lopsided = p.with(Robot::mass_field, Robot::spin.x(), unit!(1 "kg.rad/s"));
    assert_eq!(
        (lopsided.symmetrized(), Column::<Robot>::ROWS),
        (p.with_correlation(Robot::mass_field, Robot::spin.x(), 0.25), 8)
    );
}
