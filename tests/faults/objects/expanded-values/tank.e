note model: level
class TANK
feature
	level: INTEGER
end
