use ucum_core::{origin, unit};

origin!(SeaLevel, "m{above:MSL}");
origin!(Ground, "m{above:ground}");

fn main() {
    let _ = unit!(9 "m").above::<SeaLevel>() - unit!(1 "m").above::<Ground>();
}
