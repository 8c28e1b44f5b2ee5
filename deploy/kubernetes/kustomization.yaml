# Name your image here and your brokers in ramplan.yaml, then: kubectl apply -k deploy/kubernetes
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - statefulset.yaml
  - service.yaml
  - disruption-budget.yaml
labels:
  - pairs:
      app.kubernetes.io/name: ramplan
    includeSelectors: true
images:
  - name: ramplan
    newTag: "0.1.0"
configMapGenerator:
  - name: ramplan
    files:
      - ramplan.yaml
