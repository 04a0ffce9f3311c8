ucum_core::system! { mod dependent { bases "nm", "K", "ps", "u", "eV"; } }
ucum_core::system! { mod turning { bases "deg/s"; } }
ucum_core::system! { mod warm { bases "Cel"; } }
ucum_core::system! { mod multiple { bases 3.4 "nm"; } }
ucum_core::system! { mod empty {} }
ucum_core::system! { mod geometrized { bases "km"; one "c", "G"; } }
ucum_core::system! { mod atomic { "bohr" = BOHR_RADIUS; bases "eV"; one "h/(2.[pi])"; } }

fn main() {}
