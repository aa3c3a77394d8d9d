//! Big integers in JSON, as decimal strings: `#[serde(with = "decimal")]`.

use num_bigint::BigUint;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::limits::INTEGER_BITS;

/// Digits only, with no sign, separator or leading zero, so that each value has one spelling.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Decimal(pub BigUint);

impl Serialize for Decimal {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serialize(&self.0, serializer)
    }
}

impl<'de> Deserialize<'de> for Decimal {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        if text.len() as u64 > INTEGER_BITS / 3 {
            return Err(de::Error::custom(format!("an integer is past the limit of {INTEGER_BITS} bits")));
        }
        let is_plain = text.bytes().all(|byte| byte.is_ascii_digit()) && (text == "0" || !text.starts_with('0'));
        match text.parse() {
            Ok(value) if is_plain => Ok(Self(value)),
            _ => Err(de::Error::invalid_value(de::Unexpected::Str(&text), &"a string of decimal digits")),
        }
    }
}

pub fn serialize<S: Serializer>(value: &BigUint, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(value)
}

pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<BigUint, D::Error> {
    Ok(Decimal::deserialize(deserializer)?.0)
}

/// `#[serde(with = "decimal::optional")]`.
pub mod optional {
    use super::*;

    pub fn serialize<S: Serializer>(value: &Option<BigUint>, serializer: S) -> Result<S::Ok, S::Error> {
        value.clone().map(Decimal).serialize(serializer)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<BigUint>, D::Error> {
        Ok(Option::<Decimal>::deserialize(deserializer)?.map(|value| value.0))
    }
}
