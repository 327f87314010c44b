note model: k
class ATTR feature
k: INTEGER
label: attached STRING attribute create Result.make_empty end
cache: detachable ANY note option: stable attribute end
pos: INTEGER attribute ensure Result > 0 end
use require pos > 0 do ensure k = 1 end
use2 require cache /= Void do ensure k = 1 end

end
