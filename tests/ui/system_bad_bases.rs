ucum_core::system! { mod dependent { bases "nm", "K", "ps", "u", "eV"; } }
ucum_core::system! { mod turning { bases "deg/s"; } }
ucum_core::system! { mod warm { bases "Cel"; } }
ucum_core::system! { mod multiple { bases 3.4 "nm"; } }
ucum_core::system! { mod empty {} }

fn main() {}
