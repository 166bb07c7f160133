;; The inner loop of the time prices, two ends at a time. `npm run kernel` compiles it into kernel.json.
;; Memory holds the price of all time before each period, and `$prices` bytes further on, each period's price.
(module
  (memory (export "memory") 1)

  ;; Of the ends `$first`, `$first + $period`, … `$last`, the one with the least cost plus price of time.
  ;; The first ends `$endRest` into the period at byte `$endAt`, and starts `$startRest` into the one at `$startAt`.
  (func (export "cheapestEnd")
    (param $first f64) (param $last f64) (param $period f64)
    (param $prices i32) (param $endAt i32) (param $endRest f64) (param $startAt i32) (param $startRest f64)
    (param $earlyBefore f64) (param $earlyRate f64) (param $due f64) (param $lateRate f64) (param $lateFee f64)
    (result f64)
    (local $end v128) (local $early v128) (local $late v128) (local $value v128)
    (local $wins v128) (local $least v128) (local $chosen v128) (local $zero v128)

    (local.set $end
      (f64x2.replace_lane 1 (f64x2.splat (local.get $first)) (f64.add (local.get $first) (local.get $period))))
    (local.set $least (f64x2.splat (f64.const inf)))
    (loop $pair
      (local.set $early (f64x2.sub (f64x2.splat (local.get $earlyBefore)) (local.get $end)))
      (local.set $late (f64x2.sub (local.get $end) (f64x2.splat (local.get $due))))
      ;; The job's cost.
      (local.set $value
        (f64x2.add
          (f64x2.mul (f64x2.pmax (local.get $zero) (local.get $early)) (f64x2.splat (local.get $earlyRate)))
          (v128.and
            (f64x2.gt (local.get $late) (local.get $zero))
            (f64x2.add
              (f64x2.mul (local.get $late) (f64x2.splat (local.get $lateRate)))
              (f64x2.splat (local.get $lateFee))))))
      ;; Plus the price of the time until its end, less that until its start.
      (local.set $value
        (f64x2.add
          (local.get $value)
          (f64x2.sub
            (f64x2.add
              (v128.load (local.get $endAt))
              (f64x2.mul (f64x2.splat (local.get $endRest)) (v128.load (i32.add (local.get $endAt) (local.get $prices)))))
            (f64x2.add
              (v128.load (local.get $startAt))
              (f64x2.mul (f64x2.splat (local.get $startRest)) (v128.load (i32.add (local.get $startAt) (local.get $prices))))))))

      (local.set $wins
        (v128.and
          (f64x2.lt (local.get $value) (local.get $least))
          (f64x2.le (local.get $end) (f64x2.splat (local.get $last)))))
      (local.set $least (v128.bitselect (local.get $value) (local.get $least) (local.get $wins)))
      (local.set $chosen (v128.bitselect (local.get $end) (local.get $chosen) (local.get $wins)))

      (local.set $end (f64x2.add (local.get $end) (f64x2.splat (f64.add (local.get $period) (local.get $period)))))
      (local.set $endAt (i32.add (local.get $endAt) (i32.const 16)))
      (local.set $startAt (i32.add (local.get $startAt) (i32.const 16)))
      (br_if $pair (f64.le (f64x2.extract_lane 0 (local.get $end)) (local.get $last))))

    (select
      (f64x2.extract_lane 1 (local.get $chosen))
      (f64x2.extract_lane 0 (local.get $chosen))
      (f64.lt (f64x2.extract_lane 1 (local.get $least)) (f64x2.extract_lane 0 (local.get $least))))))
