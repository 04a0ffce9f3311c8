//! The formats that the tests write and read.

use Format::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use std::error::Error;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Json,
    Toml,
    Yaml,
    Ron,
    Cbor,
    MessagePack,
    NamedMessagePack,
    Xml,
    Bincode,
    Postcard,
    Csv,
    Query,
}

impl Format {
    pub fn write<T: Serialize>(self, value: &T) -> Result<Vec<u8>, Box<dyn Error>> {
        let mut bytes = Vec::new();
        Ok(match self {
            Json => serde_json::to_vec(value)?,
            Toml => toml::to_string(value)?.into(),
            Yaml => serde_yaml_ng::to_string(value)?.into(),
            Ron => ron::to_string(value)?.into(),
            Cbor => ciborium::into_writer(value, &mut bytes).map(|()| bytes)?,
            MessagePack => rmp_serde::to_vec(value)?,
            NamedMessagePack => rmp_serde::to_vec_named(value)?,
            Xml => quick_xml::se::to_string_with_root("root", value)?.into(),
            Bincode => bincode::serialize(value)?,
            Postcard => postcard::to_allocvec(value).map_err(|error| error.to_string())?,
            Csv => {
                csv::Writer::from_writer(&mut bytes).serialize(value)?;
                bytes
            }
            Query => serde_urlencoded::to_string(value)?.into(),
        })
    }

    pub fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Result<T, Box<dyn Error>> {
        Ok(match self {
            Json => serde_json::from_slice(bytes)?,
            Toml => toml::from_slice(bytes)?,
            Yaml => serde_yaml_ng::from_slice(bytes)?,
            Ron => ron::de::from_bytes(bytes)?,
            Cbor => ciborium::from_reader(bytes)?,
            MessagePack | NamedMessagePack => rmp_serde::from_slice(bytes)?,
            Xml => quick_xml::de::from_reader(bytes)?,
            Bincode => bincode::deserialize(bytes)?,
            Postcard => postcard::from_bytes(bytes).map_err(|error| error.to_string())?,
            Csv => csv::Reader::from_reader(bytes).deserialize().next().unwrap()?,
            Query => serde_urlencoded::from_bytes(bytes)?,
        })
    }
}
