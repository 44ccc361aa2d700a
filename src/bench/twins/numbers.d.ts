// AssemblyScript's number types. In JavaScript they are all `number`, and a cast to one is nothing.

type u8 = number;
type i16 = number;
type u16 = number;
type i32 = number;
type f32 = number;
type f64 = number;
