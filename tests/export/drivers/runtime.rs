// Stands in for Kaitai's Rust runtime, as far as the parsers of the shipped specs call it.
use std::any::Any;
use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::{Rc, Weak};

#[derive(Debug)]
pub enum ValidationKind { NotEqual, LessThan, GreaterThan, NotAnyOf, NotInEnum, Expr }
#[derive(Debug)]
pub struct ValidationFailedError { pub kind: ValidationKind, pub src_path: String }
#[derive(Debug)]
pub enum KError { Eof, MissingLink, CastError, EmptyIterator, ValidationFailed(ValidationFailedError) }
pub type KResult<T> = Result<T, KError>;

#[derive(Debug)]
pub struct OptRc<T>(Option<Rc<T>>);
impl<T> OptRc<T> {
    pub fn is_none(&self) -> bool { self.0.is_none() }
}
impl<T> Default for OptRc<T> { fn default() -> Self { OptRc(None) } }
impl<T> Clone for OptRc<T> { fn clone(&self) -> Self { OptRc(self.0.clone()) } }
impl<T> From<T> for OptRc<T> { fn from(value: T) -> Self { OptRc(Some(Rc::new(value))) } }
impl<T> Deref for OptRc<T> {
    type Target = T;
    fn deref(&self) -> &T { self.0.as_ref().unwrap() }
}

#[derive(Debug)]
pub struct SharedType<T>(RefCell<Weak<T>>);
impl<T> SharedType<T> {
    pub fn get(&self) -> KResult<OptRc<T>> {
        self.0.borrow().upgrade().map(|rc| OptRc(Some(rc))).ok_or(KError::MissingLink)
    }
    pub fn get_value(&self) -> &RefCell<Weak<T>> { &self.0 }
    pub fn set(&self, to: KResult<OptRc<T>>) {
        *self.0.borrow_mut() = to.ok().and_then(|rc| rc.0).map_or(Weak::new(), |rc| Rc::downgrade(&rc));
    }
}
impl<T> Default for SharedType<T> { fn default() -> Self { SharedType(RefCell::default()) } }
impl<T> Clone for SharedType<T> { fn clone(&self) -> Self { SharedType(self.0.clone()) } }

// A record that is handed no root or parent is its own, if the types allow that.
fn or_itself<T: Any, U: Any>(given: Option<SharedType<U>>, record: &OptRc<T>) -> SharedType<U> {
    given.unwrap_or_else(|| {
        let link = SharedType::default();
        link.set((record as &dyn Any).downcast_ref::<OptRc<U>>().cloned().ok_or(KError::CastError));
        link
    })
}

pub trait KStruct: Default {
    type Root: KStruct + 'static;
    type Parent: KStruct + 'static;
    fn read<S: KStream>(
        record: &OptRc<Self>, io: &S, root: SharedType<Self::Root>, parent: SharedType<Self::Parent>,
    ) -> KResult<()>;
    fn read_into<S: KStream, T: KStruct + Any>(
        io: &S, root: Option<SharedType<T::Root>>, parent: Option<SharedType<T::Parent>>,
    ) -> KResult<OptRc<T>> {
        Self::read_into_with_init(io, root, parent, &|_: &mut T| Ok(()))
    }
    fn read_into_with_init<S: KStream, T: KStruct + Any>(
        io: &S, root: Option<SharedType<T::Root>>, parent: Option<SharedType<T::Parent>>,
        init: &dyn Fn(&mut T) -> KResult<()>,
    ) -> KResult<OptRc<T>> {
        let mut record = T::default();
        init(&mut record)?;
        let record = OptRc::from(record);
        T::read(&record, io, or_itself(root, &record), or_itself(parent, &record))?;
        Ok(record)
    }
}

#[derive(Debug, Default, Clone)]
pub struct KStructUnit;
impl KStruct for KStructUnit {
    type Root = Self;
    type Parent = Self;
    fn read<S: KStream>(_: &OptRc<Self>, _: &S, _: SharedType<Self>, _: SharedType<Self>) -> KResult<()> { Ok(()) }
}

#[derive(Debug, Default, Clone)]
pub struct BytesReader { data: Rc<Vec<u8>>, bit: Cell<usize> }
impl From<Vec<u8>> for BytesReader {
    fn from(data: Vec<u8>) -> Self { BytesReader { data: Rc::new(data), bit: Cell::new(0) } }
}
impl KStream for BytesReader { fn state(&self) -> &BytesReader { self } }

macro_rules! numbers {
    ($($name:ident $type:ident $from:ident),*) => {$(
        fn $name(&self) -> KResult<$type> {
            Ok($type::$from(self.read_bytes(std::mem::size_of::<$type>())?.try_into().unwrap()))
        }
    )*};
}

pub trait KStream {
    fn state(&self) -> &BytesReader;
    fn clone(&self) -> BytesReader { Clone::clone(self.state()) }
    fn pos(&self) -> usize { (self.state().bit.get() + 7) / 8 }
    fn size(&self) -> usize { self.state().data.len() }
    fn is_eof(&self) -> bool { self.state().bit.get() >= self.size() * 8 }
    fn seek(&self, pos: usize) -> KResult<()> { Ok(self.state().bit.set(pos * 8)) }
    fn align_to_byte(&self) -> KResult<()> { self.seek(self.pos()) }
    fn read_bytes(&self, size: usize) -> KResult<Vec<u8>> {
        let rest = self.state().data.get(self.pos()..);
        let bytes = rest.and_then(|rest| rest.get(..size)).ok_or(KError::Eof)?.to_vec();
        self.seek(self.pos() + size).map(|_| bytes)
    }
    fn read_bytes_full(&self) -> KResult<Vec<u8>> { self.read_bytes(self.size() - self.pos()) }
    fn read_bytes_term(&self, end: u8, include: bool, consume: bool, must: bool) -> KResult<Vec<u8>> {
        match self.state().data[self.pos()..].iter().position(|byte| *byte == end) {
            None if must => Err(KError::Eof),
            None => self.read_bytes_full(),
            Some(size) => {
                let after = self.pos() + size + consume as usize;
                let bytes = self.read_bytes(size + include as usize)?;
                self.seek(after).map(|_| bytes)
            }
        }
    }
    fn read_bit(&self, is_big: bool) -> KResult<u64> {
        let at = self.state().bit.replace(self.state().bit.get() + 1);
        let byte = self.state().data.get(at / 8).ok_or(KError::Eof)?;
        Ok((byte >> if is_big { 7 - at % 8 } else { at % 8 } & 1) as u64)
    }
    fn read_bits_int_be(&self, width: usize) -> KResult<u64> {
        (0..width).try_fold(0, |bits, _| Ok(bits << 1 | self.read_bit(true)?))
    }
    fn read_bits_int_le(&self, width: usize) -> KResult<u64> {
        (0..width).try_fold(0, |bits, shift| Ok(bits | self.read_bit(false)? << shift))
    }
    numbers!(
        read_u1 u8 from_le_bytes, read_s1 i8 from_le_bytes,
        read_s2be i16 from_be_bytes, read_f4be f32 from_be_bytes,
        read_u2le u16 from_le_bytes, read_s2le i16 from_le_bytes, read_u2be u16 from_be_bytes,
        read_u4le u32 from_le_bytes, read_s4le i32 from_le_bytes, read_u4be u32 from_be_bytes
    );
}

pub fn bytes_to_str(bytes: &Vec<u8>, _encoding: &str) -> KResult<String> {
    Ok(bytes.iter().map(|byte| *byte as char).collect())
}
pub fn modulo(a: i64, b: i64) -> i64 { a.rem_euclid(b) }
pub fn reverse_string<S: AsRef<str>>(text: S) -> KResult<String> {
    Ok(text.as_ref().chars().rev().collect())
}
