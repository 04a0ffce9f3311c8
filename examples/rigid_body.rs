//! A ball in `f32` on glam, which falls, bounces and is spun up. It prints where a screen would draw it.
//! Give it the path of another tuning file than `rigid_body.toml` to try your own.

use glam::{Mat3, Quat, Vec3};
use serde::Deserialize;
use std::error::Error;
use std::process::ExitCode;
use std::time::Duration;
use ucum_core::prelude::*;
use ucum_core::stored::{lenient, ratio};

type Scalar<D> = Quantity<D, f32>;
type Vector<D> = Quantity<D, Vec3>;

const FRAME: Duration = Duration::from_millis(10);

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Tuning {
    gravity: Vector<Acceleration>,
    #[serde(with = "ratio")]
    restitution: Scalar<Dimensionless>,
    #[serde(with = "lenient")]
    zoom: Scalar<Quotient<Pixels, Length>>,
    mass: Scalar<Mass>,
    radius: Scalar<Length>,
    /// How far its underside starts above the floor.
    drop: Scalar<Length>,
    torque: Vector<Torque>,
}

struct Ball {
    centre: Point<Length, Vec3>,
    velocity: Vector<Velocity>,
    attitude: Quat,
    momentum: Vector<AngularMomentum>,
    /// The inverse of its inertia, on its own axes.
    mobility: Quantity<Reciprocal<MomentOfInertia>, Mat3>,
}

impl Ball {
    fn new(tuning: &Tuning) -> Option<Self> {
        let shell =
            (tuning.mass * tuning.radius.powi::<2>() * (2.0 / 3.0)).with_angle::<MomentOfInertia>();
        Some(Self {
            centre: Point::default().with_y(tuning.drop + tuning.radius),
            velocity: Quantity::ZERO,
            attitude: Quat::IDENTITY,
            momentum: Quantity::ZERO,
            mobility: (Mat3::IDENTITY * shell).try_inverse()?,
        })
    }

    fn fly(&mut self, gravity: Vector<Acceleration>, dt: Scalar<Time>) {
        self.centre += (self.velocity + gravity * dt / 2.0) * dt;
        self.velocity += gravity * dt;
    }

    fn step(&mut self, tuning: &Tuning, dt: Scalar<Time>) {
        // The time until it meets the floor, from the speed at which it will.
        let (gap, fall) =
            ((self.centre.y() - tuning.radius).max(Quantity::ZERO), -tuning.gravity.y());
        let impact = (self.velocity.y().powi::<2>() + 2.0f32 * fall * gap).sqrt();
        let free = ((self.velocity.y() + impact) / fall).min(dt);
        self.fly(tuning.gravity, free);
        if free < dt {
            self.velocity = self.velocity.with_y(impact * tuning.restitution);
            self.fly(tuning.gravity, dt - free);
            self.centre = self.centre.with_y(self.centre.y().max(tuning.radius));
        }

        let axes = Mat3::from_quat(self.attitude);
        let spin: Vector<AngularVelocity> =
            axes * self.mobility * axes.transpose() * (self.momentum + tuning.torque * dt / 2.0);
        self.attitude = (Quat::from_scaled_axis((spin * dt).value_in(unit!(1f32 "rad")))
            * self.attitude)
            .normalize();
        self.momentum += tuning.torque * dt;
    }

    fn height_on_screen(&self, tuning: &Tuning) -> Scalar<Pixels> {
        self.centre.y() * tuning.zoom
    }
}

fn run() -> Result<(), Box<dyn Error>> {
    let text = std::env::args_os()
        .nth(1)
        .map_or(Ok(include_str!("rigid_body.toml").into()), std::fs::read_to_string)?;
    let tuning: Tuning = toml::from_str(&text)?;
    let mut ball = Ball::new(&tuning).ok_or("the ball needs a mass and a radius")?;
    for frame in 1..=150 {
        ball.step(&tuning, Quantity::from_duration(FRAME));
        if frame % 10 == 0 {
            let turned = unit!((ball.attitude.to_axis_angle().1) "rad");
            println!("{:4.0}  {:4.0}", ball.height_on_screen(&tuning), in_unit!(turned, "deg"));
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}

#[test]
fn it_follows_the_closed_forms() {
    let tuning: Tuning = toml::from_str(include_str!("rigid_body.toml")).unwrap();
    let (mut ball, mut heights) = (Ball::new(&tuning).unwrap(), Vec::new());
    for _ in 0..120 {
        ball.step(&tuning, Quantity::from_duration(FRAME));
        heights.push(ball.height_on_screen(&tuning) / tuning.zoom - tuning.radius);
    }
    // After 0.5 s it has fallen g t²/2. It comes back to e² of its drop.
    let slack = unit!(0.2f32 "mm");
    assert_eq!(unit!(0.775f32 "m").within(slack), heights[49]);
    assert_eq!(
        unit!(0.5f32 "m").within(slack),
        heights[70..].iter().copied().fold(Quantity::MIN, Quantity::max)
    );
    // Its inertia is 0.00576 kg m², so it gains 0.25 rad/s², and has turned by half of that times 1.2².
    assert!((ball.attitude.to_axis_angle().1 - 0.18).abs() < 1e-4);
}
