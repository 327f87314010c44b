// A client of PD_LIST, which Boogie proves from the exported contracts alone.

// Puts `v` to the right of the cursor, moves on to it, and reads it back.
procedure put_and_read(list: ref, v: G) returns (found: G)
  requires list != Void && PD_LIST#valid(Heap, list);
  requires PD_LIST.index(Heap, list) <= PD_LIST.count(Heap, list);
  modifies Heap;
  ensures found == v;
  ensures PD_LIST.count(Heap, list) == PD_LIST.count(old(Heap), list) + 1;
{
  call PD_LIST.put_right(list, v);
  call PD_LIST.forth(list);
  call found := PD_LIST.item#call(list);
}

// The frame says that another list stays as it is.
procedure put_into_one(list: ref, other: ref, v: G)
  requires list != Void && PD_LIST#valid(Heap, list) && other != list;
  modifies Heap;
  ensures PD_LIST.sequence(Heap, other) == PD_LIST.sequence(old(Heap), other);
{
  call PD_LIST.finish(list);
  call PD_LIST.put_right(list, v);
}
