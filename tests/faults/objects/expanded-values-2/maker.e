note
	model: o

class MAKER

create make

feature

	o: ONE

	make
		do
		ensure o.v <= 1
		end

end
