note model: all_of, dogs
deferred class ZOO
feature
	all_of: MML_SET [ANIMAL] deferred end
	dogs: MML_SET [DOG] deferred end
	split require across dogs as d some all_of.has (d.item) end deferred
		ensure across old all_of as a all a.item.age = 1 end; across old dogs as d all d.item.age = 2 end end
	one (d: DOG): INTEGER require all_of.has (d); across all_of as a all a.item.age = 3 end deferred ensure d.age = 3 implies Result = 1 end
	covariant (a: BOX [ANIMAL]; d: BOX [DOG]): INTEGER require a = d deferred ensure a.item = d.item implies Result = 1 end
	covariant_deep (a: BOX [ANIMAL]; d: BOX [DOG]): INTEGER require a = d deferred ensure a.item.age = d.item.age implies Result = 1 end
	boxed (a: BOX [ANY]; i: BOX [INTEGER]): INTEGER require a = i deferred ensure attached {INTEGER} a.item as n and then n = i.item implies Result = 1 end
	wrong_box (i: BOX [INTEGER]): INTEGER deferred ensure not attached {BOX [BOOLEAN]} i implies Result = 1 end
	lists (a: ARRAYED_LIST [DOG]; b: LIST [ANIMAL]): INTEGER require a = b deferred ensure a.count = b.count implies Result = 1 end
	tuples (t: TUPLE [d: DOG]; a: ANIMAL) deferred ensure t.d.age = 1; a.age = 2 end
end
