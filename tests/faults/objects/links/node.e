note model: v, next
class NODE feature
v: INTEGER
next: detachable NODE
link (o: attached NODE) do next := o ensure next = o end
bump_next note modify: next__v require attached next do ensure attached next as x and then x.v > 0 end
relink (o: attached NODE) do ensure next = o; attached next as x and then x.v = 3 end
unlink require attached next do ensure next = Void; attached old next as x and then x.v > 0 end
unlink2 require attached next do ensure next = Void; attached old next as x and then x.v = 7 end
fresh do create next ensure attached next as x and then x.v = 0 end
end
